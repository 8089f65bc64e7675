# How visitors type in Spanish. See en.yaml.

small: [a, al, con, de, del, e, el, en, la, las, los, o, para, por, un, una, "y"]
