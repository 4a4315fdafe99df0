"""Why a text's longitude is wrong."""
