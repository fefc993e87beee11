"""What is said and shown at each step: one module per chapter, one class per kind of step."""
