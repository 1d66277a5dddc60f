#include "calculators/sewer/manholes.hpp"

#include <algorithm>

#include "base/constants.hpp"

namespace napor::sewer {
namespace {

constexpr double shortestReach = 0.1;  // m

Manhole readManhole(Sheet& sheet, std::span<const Manhole> upstream) {
  const Manhole manhole{
      sheet.has(manholeName) ? sheet.word(manholeName) : sheet.keep(sizeText(static_cast<double>(upstream.size() + 1))),
      sheet.number(chainage),
      sheet.number(groundLevel),
      sheet.numberIfGiven(naturalLevel),
      sheet.number(inflow),
      nullptr,
      sheet.numberIfGiven(invertLevel)};
  if (upstream.empty() && manhole.inflow < conduit::flow.min) sheet.refuse(inflow, "no-inflow");
  if (!upstream.empty() && !withinLimit(shortestReach, manhole.chainage - upstream.back().chainage))
    sheet.refuse(chainage, "manhole-out-of-order", {{"previous", upstream.back().chainage}});
  if (manhole.invert >= manhole.ground) sheet.refuse(invertLevel, "invert-above-ground", {{"max", manhole.ground}});
  return manhole;
}

}  // namespace

std::vector<Manhole> readManholes(Sheet& sheet, const conduit::Options& options, std::span<const Pipe> products,
                                  std::vector<conduit::Sewer>& sewers) {
  const std::span<const Row> rows = sheet.rows(manholeList);
  if (rows.size() < 2) {
    sheet.refuse(manholeList, "two-manholes");
    return {};
  }
  const auto pins = std::count_if(rows.begin(), rows.end(), [](const Row& row) { return row.has(section::pipe); });
  sewers.reserve(sewers.size() + static_cast<std::size_t>(pins));
  std::vector<Manhole> manholes;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    sheet.enterRow(manholeList, i, false);
    manholes.push_back(readManhole(sheet, manholes));
    if (sheet.has(section::pipe) && i + 1 == rows.size()) {
      sheet.warn("last-pipe-unused");
    } else if (sheet.has(section::pipe)) {
      const Pipe& pinned = *maker::asSold(sheet, products, findPipe(sheet.word(section::pipe)));
      manholes.back().sewer = &sewers.emplace_back(sewerOf(pinned, options));
      conduit::smoothEnough(sheet, sewers.back());
    }
    sheet.leaveRow();
  }
  if (sheet.refused()) return {};
  return manholes;
}

}  // namespace napor::sewer
