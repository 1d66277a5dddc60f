// A library for Emscripten's linker. Text crosses on the tape, so embind's converters of strings are left out.

/* global mergeInto, LibraryManager */

mergeInto(LibraryManager.library, {
  _embind_register_std_string__deps: [],
  _embind_register_std_string: function () {},
  _embind_register_std_wstring__deps: [],
  _embind_register_std_wstring: function () {},
});
