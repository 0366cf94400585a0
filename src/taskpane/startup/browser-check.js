/* global Office */
// Plain ES5, shipped as it is: it must run in the webviews that cannot parse the pane itself.
(function () {
  var isRecent = typeof Worker === 'function' && typeof Object.hasOwn === 'function' && hasLookbehind();
  if (isRecent) return;

  document.getElementById('old-browser').removeAttribute('hidden');
  document.body.removeChild(document.getElementById('root'));
  // Without this, Word covers the page with an error of its own.
  if (typeof Office !== 'undefined') Office.initialize = function () {};

  function hasLookbehind() {
    try {
      return new RegExp('(?<=a)b').test('ab');
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 has no catch without a binding
    } catch (error) {
      return false;
    }
  }
})();
