// A libFuzzer target for the readers of users' text. Run it with `npm run fuzz`.

#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "../core/exports.hpp"
#include "base/parse.hpp"
#include "calculators/napor.hpp"

using namespace napor;

namespace {

void require(bool holds, const char* rule) {
  if (holds) return;
  std::fprintf(stderr, "Broken: %s\n", rule);
  std::abort();
}

void readAsQuantity(std::string_view text) {
  for (std::size_t quantity = 0; quantity < allQuantities().size(); ++quantity) {
    require(std::isfinite(parseQuantity(text, static_cast<Quantity>(quantity)).value), "a quantity is finite");
  }
}

void readAsNetwork(std::string_view text) {
  const Result result = calculate("network", Value::record({{"inp", text}, {"exportInp", true}}));
  for (const Error& error : result.errors) require(error.field == "inp", "an error names the file");
  if (result.ok()) require(readsBack(valueIn(result.values, "exportedInp").word), "an export reads back");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(bytes), size);
  constexpr std::size_t longestQuantity = 40;
  // A blank `inp` counts as not given.
  if (size <= longestQuantity || text.find_first_not_of(" \t\r\n") == std::string_view::npos) {
    readAsQuantity(text);
  } else {
    readAsNetwork(text);
  }
  return 0;
}
