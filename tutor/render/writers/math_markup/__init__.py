"""Mathematics in the notation of each typeset format."""
