search:
  loading: Searching…
  total: {one: "{count} item", other: "{count} items"}
  total_page: "{total}, page {page} of {pages}"
  none: No items found
  none_advice: Check the spelling, or try fewer or more general words.
  none_filtered: Search again without the filters
  holders: Collections and institutions
  items: Items
  found_on: Found on page {number}
  # Visitors can type these names, as well as the English ones, before a colon.
  fields: {title: title, creator: creator, subject: subject}
  notes:
    missing: No item has “{typed}”.
    completed: Showing words that begin with “{typed}”.
    corrected: No item has “{typed}”. Showing results for “{used}”.
    widened: Few items have “{typed}”. Also showing results for “{used}”.
    suggested: Few items have “{typed}”.
    only: Search only for “{typed}”
    instead: Did you mean “{used}”?
  sort:
    label: Sort by
    relevance: Relevance
    date: Oldest first
    newest: Newest first
    title: Title
  pager: {label: Pages of results, previous: Previous, next: Next}
  refine: Filters
  skip: Skip to the results
  chosen: Filters in use
  remove: Remove this filter
  clear: Clear all
  facet:
    find: "Find in the list: {facet}"
    find_hint: Find in this list
    more: Show more
    none: Nothing to choose here.
    loading: Loading…
    failed: This list could not be loaded.
    listed: {one: "{count} choice", other: "{count} choices"}
  years:
    label: Years
    from: From
    to: To
    apply: Apply
    between: "{from} to {to}"
    since: "{from} or later"
    until: "{to} or earlier"
  failed: The search could not be loaded. Check your connection, and try again.
  retry: Try again
  no_script: Searching needs JavaScript, which is turned off in this browser.
  browse: Browse instead.
  from_disk: "Search cannot run while this site is opened from a folder, because browsers do not let it read its index there. To preview it, run this where you built the site, and open the address that it prints:"
  from_disk_rest: Once the site is on a web server, search works with no set-up.
  tips:
    title: Search tips
    words: Items must have all your words. Capitals, accents and apostrophes make no difference, and “bridge” also finds “bridges”.
    phrase_example: '"main street"'
    phrase: These words together, in this order
    prefix_example: photo*
    prefix: Any word that begins like this
    not_example: canal -boat
    not: The first word, but not the second
    or_example: church OR chapel
    or: Either word
    field: Look in one field only, as in creator:smith
