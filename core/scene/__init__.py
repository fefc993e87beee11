"""What the picture shows: figures, the marks on them, and the camera."""
