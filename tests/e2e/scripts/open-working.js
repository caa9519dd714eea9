export default (() => {
  const usual = { "loadpath:steps": "open", "loadpath:extent": "Everything" };
  const { getItem } = Storage.prototype;
  Storage.prototype.getItem = function (key) {
    return getItem.call(this, key) ?? usual[key] ?? null;
  };
})();
