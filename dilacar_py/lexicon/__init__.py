"""The loanword trie, the modern word list, user dictionaries and the compiled data."""
