"""Plain text: what people type, paste or print, which does not say what its format is."""
