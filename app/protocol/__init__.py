"""What the server, its workers and its store agree on: limits, response bodies and refusals."""
