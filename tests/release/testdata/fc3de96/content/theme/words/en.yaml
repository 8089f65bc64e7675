menu:
  institutions: Members
fields:
  Creator: Made by
own:
  thanks: Thank you, {name}
