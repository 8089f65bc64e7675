# How visitors type in English. Words are in lower case, without accents or full stops.

# An item need not have these.
small: [a, an, and, at, by, for, from, in, of, "on", or, the, to, with]
