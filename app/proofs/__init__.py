"""The pages of proofs. core/proofs.py lists them, and their templates hold text and pictures."""
