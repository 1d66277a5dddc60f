#include "calculators/site/group.hpp"
#include "methods/laying/fields.hpp"
#include "methods/section/section.hpp"

namespace napor {
namespace {

constexpr std::array fields{section::material.among({materialIds.data(), 1}),
                            section::pipe,
                            section::outerDiameter,
                            section::wall,
                            common::length.usually(1, 200e3),
                            laying::season,
                            laying::airTemperature,
                            common::coldWaterTemperature.within(0, 45),
                            laying::turn,
                            laying::radius,
                            laying::spare,
                            laying::pipeLength.more()};

constexpr auto outputs =
    terms(laying::insertionDepth, laying::socketLength, laying::leastRadius, laying::greatestAngle, laying::jointRadius,
          laying::endOffset, laying::jointCount.maybe(), laying::jointAngle.maybe(), laying::arcLength.maybe(),
          laying::pipeMovement.maybe(), laying::lineMovement.maybe(), laying::sealReach, laying::withdrawal.maybe(),
          laying::pipeCount.maybe(), laying::pipesInPack.maybe(), laying::packCount.maybe(), laying::mass.maybe(),
          section::outerDiameter);

constexpr std::array checks{laying::radiusCheck, laying::arcCheck, laying::coldCheck, laying::gapCheck,
                            laying::sealCheck};

constexpr auto example = std::to_array<Entry>(
    {{"pipe", "pvc-u 160x6.2"}, {"length", 850}, {"season", "winter"}, {"layingTemperature", -4}, {"turn", 9}});

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::OuterDiameter);
  if (!pipe) return;
  if (const std::optional<laying::Input> in = laying::read(sheet, *pipe)) laying::assess(*in, sheet);
}

}  // namespace

constexpr Calculator layingCalculator{
    .id = "laying", .fields = fields, .outputs = outputs, .checks = checks, .example = example, .solve = solve};

}  // namespace napor
