"""The interfaces, a subject each. They only feed the rules.

Every command loads every plugin, so rules that few commands need are imported when first used.
"""
