#include "calculators/sewer/range.hpp"

namespace napor::sewer {

std::vector<Pipe> readPipes(Sheet& sheet) {
  std::vector<Pipe> makers = maker::read(sheet, maker::Service::Gravity);
  if (!makers.empty() || sheet.refused()) return makers;
  const std::span<const PipeRange> ranges = pipeRanges();
  return sheet.pick(rangeField, ranges).pipes;
}

std::vector<conduit::Sewer> readAllowed(Sheet& sheet, const conduit::Options& options, std::span<const Pipe> pipes) {
  std::vector<conduit::Sewer> sewers = allowedSewers(pipes, options);
  for (const conduit::Sewer& sewer : sewers) {
    if (!conduit::smoothEnough(sheet, sewer)) return {};
  }
  if (sewers.empty() && !sheet.refused())
    sheet.refuse(placeField, "range-too-small", {{"size", leastSewerSize(options.drainage, options.siting)}});
  return sewers;
}

}  // namespace napor::sewer
