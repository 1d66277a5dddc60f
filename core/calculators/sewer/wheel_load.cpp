#include "calculators/sewer/group.hpp"
#include "methods/section/section.hpp"
#include "methods/wheel/wheel.hpp"

namespace napor {
namespace {

constexpr auto fields =
    join(section::anyPipeFields, std::array{common::cover.within(0.1, 30).required(), wheel::force.required()});

constexpr auto outputs =
    terms(wheel::trafficPressure, wheel::lineLoad, wheel::spreadPressure, wheel::impactFactor, wheel::oneWheelShare,
          wheel::twoLorriesShare.maybe(), wheel::spreadLength, wheel::spreadWidth, section::outerDiameter);
constexpr auto series = terms(common::cover, wheel::trafficPressure);
constexpr auto example = std::to_array<Entry>({{"pipe", "prokan-sn8 dn400"}, {"cover", 1.2}, {"wheelForce", 60e3}});

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::OuterDiameter);
  if (!pipe) return;
  const wheel::Input in{pipe->outerDiameter, sheet.number(common::cover), sheet.number(wheel::force)};
  wheel::pressureOn(in, sheet);
  sheet.curve(common::cover, wheel::trafficPressure, wheel::pressureByCover(in));
}

}  // namespace

constexpr Calculator wheelLoadCalculator{
    .id = "wheel-load", .fields = fields, .outputs = outputs, .series = series, .example = example, .solve = solve};

}  // namespace napor
