#include "catalog/chemicals.hpp"

#include <algorithm>

namespace napor::chemicals {

std::span<const Row> rowsOf(std::string_view medium) {
  const auto own = [&](const Row& row) { return row.medium == medium; };
  const auto* first = std::find_if(rows.begin(), rows.end(), own);
  return {first, static_cast<std::size_t>(std::find_if_not(first, rows.end(), own) - first)};
}

}  // namespace napor::chemicals
