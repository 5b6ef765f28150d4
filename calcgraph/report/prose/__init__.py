"""The words of a page: each language's fixed ones, and the sentences made of them."""
