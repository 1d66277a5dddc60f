#include "methods/trench/trench.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "calculators/sewer/group.hpp"
#include "catalog/sewer_rules.hpp"
#include "methods/section/section.hpp"
#include "methods/trench/fields.hpp"

namespace napor {
namespace {

using trench::frostDepth, trench::leastCover, trench::sideSlope;

struct Walls {
  std::string_view id;
  /// The greatest height of an upright wall, m; 0 where shoring sets none. ProKan appendix Г.
  double height = 0;
};

constexpr auto wallKinds = std::to_array<Walls>({{"shored", 0}, {"sand", 1}, {"loam", 1.25}, {"clay", 1.5}});
constexpr auto wallIds = idsOf(wallKinds);
constexpr auto carryIds = std::to_array<std::string_view>({"sewage", "water"});

constexpr Field trenchDepth = number(Term{"trenchDepth", Quantity::Length, "H"}, 0.05, 100);
constexpr Field walls = choice(Term{"walls"}, wallIds).byDefault("shored");
constexpr Field carries = choice(Term{"carries"}, carryIds);
constexpr Field bottomWidth = number(Term{"bottomWidth", Quantity::Length, "B"}, 0.05, 20);
constexpr Field bedding = number(trench::beddingDepth, 0, 2);

constexpr auto fields =
    join(section::anyPipeFields,
         std::array{common::cover.oneOf("depth"), trenchDepth.oneOf("depth"), common::length.byDefault(1), sideSlope,
                    walls, frostDepth, carries.more(), bottomWidth.more(), bedding.more(), leastCover.more()});

constexpr Term topWidth{"topWidth", Quantity::Length, "B_top"};
constexpr Term surroundHeight{"surroundHeight", Quantity::Length, "h"};
constexpr Term spoil{"spoilVolume", Quantity::Volume, "V_spoil"};
constexpr Term casingBore{"casingBore", Quantity::Size, "d_casing"};
constexpr Term casingPipe = Term{"casingPipe"}.as(Type::Pipe);
constexpr Term casingTrenchWidth{"casingTrenchWidth", Quantity::Length, "B_casing"};

constexpr auto outputs = terms(trench::excavation, bottomWidth, topWidth, trenchDepth, common::cover, leastCover,
                               bedding, surroundHeight, trench::bedding, trench::surround, trench::refill, spoil,
                               casingBore, casingPipe.maybe(), casingTrenchWidth.maybe(), section::outerDiameter);

constexpr CheckSpec wallCheck{Term{"unshored-wall", Quantity::Length}, "ProKan appendix Г"};
constexpr std::array checks{trench::coverCheck, trench::frostCheck, wallCheck};

constexpr auto example = std::to_array<Entry>(
    {{"pipe", "prokan-sn8 dn300"}, {"cover", 1.8}, {"length", 50}, {"sideSlope", 0.5}, {"frostDepth", 1.5}});

std::optional<double> readCover(Sheet& sheet, double toCrown) {
  if (sheet.has(common::cover)) {
    const double cover = sheet.number(common::cover);
    sheet.step(trenchDepth, "H_cover+D+t", cover + toCrown, geometry);
    return cover;
  }
  const double cover = sheet.number(trenchDepth) - toCrown;
  if (cover < common::cover.min)
    return sheet.refuse(trenchDepth, "pipe-stands-out", {{"min", toCrown + common::cover.min}});
  return sheet.step(common::cover, "H-D-t", cover, geometry);
}

void showVolumes(Sheet& sheet, const TrenchShape& shape, double cover) {
  const Earthworks works = earthworksOf(shape, sheet.number(common::length), cover, cover);
  const double depth = shape.bedding + shape.outerDiameter + cover;
  sheet.step(topWidth, "B+2*m*H", shape.bottomWidth + 2 * shape.sideSlope * depth, geometry);
  sheet.step(surroundHeight, "D+min(0.3,H_cover)", shape.outerDiameter + std::min(protectiveLayer, cover), "ProKan 11");
  sheet.step(trench::excavation, "(B+m*H)*H*L", works.excavation, geometry);
  sheet.step(trench::bedding, "(B+m*t)*t*L", works.bedding, geometry);
  sheet.step(trench::surround, "((B+2*m*t+m*h)*h-pi*D^2/4)*L", works.surround, geometry);
  sheet.step(trench::refill, cover > protectiveLayer + 1e-3 ? "(B+m*(H+t+h))*(H-t-h)*L" : "", works.refill, geometry);
  sheet.step(spoil, "V_bed+V_surround+pi*D^2/4*L", works.excavation - works.refill, geometry);
  sheet.advise("volumes-in-place");
}

void showCasing(Sheet& sheet, double outerDiameter) {
  const Pipe* casing = casingFor(sheet.step(casingBore, "D+0.2", outerDiameter + 0.2, "ProKan appendix Г"));
  if (casing == nullptr) return;
  sheet.set(casingPipe, section::nameOf(*casing));
  sheet.lookup(Term{"casingDiameter", Quantity::Size, "D_casing"}, {casing->outerDiameter, casing->sizeSource});
  sheet.step(casingTrenchWidth, "1.5*D_casing", 1.5 * casing->outerDiameter, "ProKan appendix Г");
}

void check(Sheet& sheet, const Pipe& pipe, const TrenchShape& shape, double cover) {
  const double bore = pipe.hasWall() ? pipe.bore : pipe.outerDiameter;
  const double nominal = nominalSize(Pipe{.bore = bore, .dn = pipe.dn});
  const double least = sheet.numberOr(leastCover, {leastCoverOver(pipe), trench::coverCheck.source});
  sheet.atLeast(trench::coverCheck, cover, least);
  sheet.remedy("more-cover", {{"cover", least}});

  const bool sewage = sheet.wordOr(carries, pipe.gravity ? "sewage" : "water") == "sewage";
  if (sheet.has(frostDepth)) {
    // A sewer is measured to its invert, a water main to its underside.
    const double below = sewage ? (pipe.outerDiameter + bore) / 2 : pipe.outerDiameter;
    const double needed =
        std::max(0.0, sheet.number(frostDepth) + (sewage ? -frostAllowance(nominal) : mainBelowFrost));
    sheet.atLeast({trench::frostCheck.term, sewage ? sewerNorm : "Chemkor 5.2"}, cover + below, needed);
    sheet.remedy("more-cover", {{"cover", needed - below}});
  } else {
    sheet.skip(trench::frostCheck, frostDepth);
  }

  if (shape.sideSlope > 0) {
    sheet.advise("slope-by-soil");
  } else if (const double height = sheet.pick(walls, wallKinds).height; height > 0) {
    sheet.atMost(wallCheck, shape.bedding + shape.outerDiameter + cover, height);
    sheet.remedy("shore-walls");
  } else {
    sheet.advise("shoring-adds-width");
  }
}

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::OuterDiameter);
  if (!pipe) return;
  const double run = sheet.number(sideSlope);
  const TrenchShape shape{sheet.numberOr(bottomWidth, trenchWidth(*pipe, run)), run,
                          sheet.numberOr(bedding, beddingDepth(*pipe)), pipe->outerDiameter};
  if (!withinLimit(shape.outerDiameter, shape.bottomWidth)) {
    sheet.refuse(bottomWidth, "narrower-than-pipe", {{"min", shape.outerDiameter}});
    return;
  }
  const std::optional<double> cover = readCover(sheet, shape.bedding + shape.outerDiameter);
  if (!cover) return;
  showVolumes(sheet, shape, *cover);
  showCasing(sheet, shape.outerDiameter);
  check(sheet, *pipe, shape, *cover);
}

}  // namespace

constexpr Calculator trenchCalculator{
    .id = "trench", .fields = fields, .outputs = outputs, .checks = checks, .example = example, .solve = solve};

}  // namespace napor
