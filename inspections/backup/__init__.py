"""Keep a whole site safe: check it, write it to an archive, and read that back."""
