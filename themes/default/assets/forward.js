// A forwarding page's meta refresh would drop the "?q=…" and "#page-2" of the address that was asked for.
const link = document.querySelector("a");
if (link) {
  location.replace(link.href + location.search + location.hash);
}
