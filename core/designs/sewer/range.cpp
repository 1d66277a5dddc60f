#include "designs/sewer/range.hpp"

#include <algorithm>

namespace napor::offer {

std::vector<Pipe> readPipes(Sheet& sheet) {
  std::vector<Pipe> makers = maker::read(sheet);
  if (!makers.empty() || sheet.refused()) return makers;
  const std::span<const PipeRange> ranges = pipeRanges();
  return sheet.pick(range, ranges).pipes;
}

std::vector<Sewer> allowed(Sheet& sheet, const conduit::Choices& choices, std::span<const Pipe> pipes) {
  const std::string_view where = sheet.word(place);
  const bool outdoors = choices.drainage != Drainage::Building && where != "anywhere";
  const double least = !outdoors ? 0 : where == "street" ? 200 : 150;
  std::vector<Sewer> sewers;
  for (const Pipe& pipe : pipes) {
    const Sewer sewer = choices.sewerOf(pipe);
    if (sewer.nominal < least) continue;
    if (!conduit::smoothEnough(sheet, sewer)) return {};
    const auto narrower = [](const Sewer& a, const Sewer& b) { return a.conduit.bore < b.conduit.bore; };
    sewers.insert(std::upper_bound(sewers.begin(), sewers.end(), sewer, narrower), sewer);
  }
  if (sewers.empty() && !sheet.refused()) sheet.refuse(place, "range-too-small", {{"size", least}});
  return sewers;
}

}  // namespace napor::offer
