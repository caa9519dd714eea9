export default (() => {
  const usual = { "loadpath:steps": "open", "loadpath:extent": "Everything" };
  const { getItem } = Storage.prototype;
  Storage.prototype.getItem = function (key) {
    return getItem.call(this, key) ?? usual[key] ?? null;
  };
  const more = document.getElementsByClassName("more");
  new MutationObserver(() => {
    for (const button of [...more]) button.click();
  }).observe(document, { subtree: true, childList: true });
})();
