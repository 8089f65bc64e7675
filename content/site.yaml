title: Tamarack Valley Heritage
description: Photographs, postcards, maps and diaries from a canal valley that never was. Everything in this sample site is fictional.
profile: nyheritage
