#include "methods/trench/fields.hpp"

#include "base/constants.hpp"

namespace napor::trench {
namespace {

std::optional<double> readCover(Sheet& sheet, const Shape& shape) {
  if (sheet.has(common::cover)) {
    const double cover = sheet.number(common::cover);
    sheet.step(trenchDepth, "H_cover+D+t", shape.depthUnder(cover), geometry);
    return cover;
  }
  const double cover = sheet.number(trenchDepth) - shape.depthUnder(0);
  if (cover < common::cover.min)
    return sheet.refuse(trenchDepth, "pipe-stands-out", {{"min", shape.depthUnder(common::cover.min)}});
  return sheet.step(common::cover, "H-D-t", cover, geometry);
}

/// A sloped wall is not shored, so there the default names no soil. Whether an upright one is shored is the user's
/// choice.
const Walls* readWalls(Sheet& sheet, double run) {
  const Walls& named = sheet.pick(walls, wallKinds);
  const SiteSoil* site = run > 0 && named.shored() ? soil::readSite(sheet) : nullptr;
  if (site == nullptr) return &named;
  sheet.assume("walls-of-site-soil", {{"walls", site->walls}});
  return findById(wallKinds, site->walls);
}

}  // namespace

std::optional<Input> read(Sheet& sheet, const Pipe& pipe) {
  const double run = sheet.number(sideSlope);
  const Shape shape{sheet.numberOr(bottomWidth, usualWidth(pipe, run)), run,
                    sheet.numberOr(beddingDepth, usualBedding(pipe)), pipe.outerDiameter};
  if (!withinLimit(shape.outerDiameter, shape.bottomWidth))
    return sheet.refuse(bottomWidth, "narrower-than-pipe", {{"min", shape.outerDiameter}});
  const std::optional<double> cover = readCover(sheet, shape);
  if (!cover) return std::nullopt;

  Input in{&pipe, shape, *cover, sheet.number(common::length), readWalls(sheet, run)};
  in.frostDepth = sheet.numberIfGiven(frostDepth);
  if (in.frostDepth && sheet.wordOr(carries, pipe.gravity ? "sewage" : "water") == "sewage")
    in.carries = Carries::Sewage;
  in.leastCover = sheet.numberIfGiven(leastCover);
  sheet.echo(leastCover, leastCoverOver(pipe));
  return in;
}

Record inputsOf(const Input& in) {
  return recordOf(
      {{common::cover, in.cover},
       {common::length, in.length},
       {sideSlope, in.shape.sideSlope},
       {walls, in.walls->id},
       {frostDepth, common::ifKnown(in.frostDepth)},
       {carries, common::onlyIf(in.frostDepth.has_value(), in.carries == Carries::Sewage ? "sewage" : "water")},
       {bottomWidth, in.shape.bottomWidth},
       {beddingDepth, in.shape.bedding},
       {leastCover, common::ifKnown(in.leastCover)}});
}

}  // namespace napor::trench
