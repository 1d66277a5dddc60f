#include "designs/sewer/manholes.hpp"

#include "base/constants.hpp"

namespace napor::manholes {
namespace {

constexpr double shortestReach = 0.1;  // m

void readPins(Sheet& sheet, const conduit::Choices& choices, Line& line, bool last) {
  Manhole& manhole = line.manholes.back();
  manhole.invert = sheet.numberIfGiven(invert);
  if (manhole.invert >= manhole.ground) sheet.refuse(invert, "invert-above-ground", {{"max", manhole.ground}});
  if (!sheet.has(section::pipe)) return;
  manhole.sewer = &line.pinned.emplace_back(choices.sewerOf(*findPipe(sheet.word(section::pipe))));
  conduit::smoothEnough(sheet, *manhole.sewer);
  if (last) sheet.warn("last-pipe-unused");
}

}  // namespace

std::optional<Line> read(Sheet& sheet, const conduit::Choices& choices) {
  const std::size_t count = sheet.rows(list).size();
  if (count < 2) return sheet.refuse(list, "two-manholes");
  const std::string_view peaking = sheet.word(offer::peaking);
  Line line;
  line.pinned.reserve(count);
  double sum = 0;
  double flow = 0;
  for (std::size_t i = 0; i < count; ++i) {
    sheet.enterRow(list, i, false);
    sum += sheet.number(inflow);
    if (i == 0 && sum < conduit::flow.min) sheet.refuse(inflow, "no-inflow");
    // The factor steps down at 5 l/s, but a peak never falls as more joins it.
    flow = std::max(flow, peaking == "none" ? sum : sum * peakFactors(sum, peaking == "one-percent").greatest);
    const double at = sheet.number(chainage);
    if (i > 0 && !withinLimit(shortestReach, at - line.manholes.back().chainage)) {
      sheet.refuse(chainage, "manhole-out-of-order", {{"previous", line.manholes.back().chainage}});
    }
    line.manholes.push_back({at, sheet.number(ground), flow});
    line.names.push_back(sheet.has(name) ? sheet.word(name) : sheet.keep(sizeText(static_cast<double>(i + 1))));
    line.naturalLevels.push_back(sheet.numberIfGiven(naturalGround));
    readPins(sheet, choices, line, i + 1 == count);
    sheet.leaveRow();
  }
  if (sheet.refused()) return std::nullopt;
  return line;
}

}  // namespace napor::manholes
