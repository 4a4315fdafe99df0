"""The numbers of the Āryabhaṭīya, and of Parameśvara's correction to it."""
