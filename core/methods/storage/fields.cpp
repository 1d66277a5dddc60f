#include "methods/storage/fields.hpp"

#include <algorithm>

namespace napor::storage {
namespace {

/// Each row holds until the next, and the last runs on past midnight. Even where there are no rows.
std::optional<demand::Day> readSteps(Sheet& sheet, const Field& steps) {
  const std::span<const Row> rows = sheet.rows(steps);
  demand::Day rates;
  rates.fill(rows.empty() ? 1 : rows.back().number(rate));
  double previous = -1;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const double from = rows[i].number(fromHour);
    if (from <= previous)
      return sheet.refuse(steps, "must-rise", {{"row", static_cast<double>(i + 1)}, {"column", fromHour.id}});
    std::fill(rates.begin() + static_cast<int>(from), rates.end(), rows[i].number(rate));
    previous = from;
  }
  if (*std::max_element(rates.begin(), rates.end()) < 1e-9) return sheet.refuse(steps, "never-runs");
  return demand::sharesOf(rates);
}

}  // namespace

std::optional<Input> read(Sheet& sheet) {
  if (!sheet.has(ownDemand) && !sheet.has(demand::peakFactor)) sheet.refuse(demand::peakFactor, "required");
  Input in{sheet.number(demand::volume), sheet.number(reserve), readSteps(sheet, schedule).value_or(demand::Day{})};
  if (sheet.has(ownDemand)) {
    in.ownDemand = readSteps(sheet, ownDemand);
  } else {
    in.peakFactor = sheet.number(demand::peakFactor);
  }
  return sheet.refused() ? std::nullopt : std::optional(in);
}

}  // namespace napor::storage
