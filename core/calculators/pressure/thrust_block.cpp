#include "calculators/pressure/group.hpp"
#include "methods/rating/terms.hpp"
#include "methods/surge/terms.hpp"
#include "methods/thrust/fields.hpp"
#include "methods/thrust/pressures.hpp"

namespace napor {
namespace {

constexpr std::array fields{
    thrust::fitting,
    soil::site,
    thrust::soil,
    thrust::soilBearing,
    section::material,
    section::pipe,
    section::outerDiameter,
    thrust::angle,
    thrust::inclineIn,
    thrust::inclineOut,
    thrust::branchDiameter,
    thrust::smallDiameter,
    thrust::addedThrust,
    common::pressure,
    thrust::testPressure,
    thrust::surgePressure,
    common::axisDepth,
    thrust::submerged.when("fitting", "vertical-bend"),
    thrust::safetyFactor.more(),
    thrust::height.more(),
    thrust::width.more(),
    thrust::wallGap.when("fitting", "bend tee reducer end closed-valve anchor").more(),
    thrust::concreteUnitWeight.when("fitting", "vertical-bend").more(),
};

constexpr auto outputs = terms(thrust::builtWidth.maybe(), thrust::builtHeight.maybe(), thrust::builtLength.maybe(),
                               thrust::builtOverallWidth.maybe(), thrust::builtVolume.up().maybe(), thrust::thrust,
                               thrust::uplift.maybe(), thrust::levelThrust.maybe(), thrust::testPressure,
                               thrust::bearingArea.up().maybe(), thrust::width.up().maybe(), thrust::height.maybe(),
                               thrust::length.up().maybe(), thrust::overallWidth.up().maybe(),
                               thrust::concreteVolume.up().maybe(), thrust::shape.maybe(), section::outerDiameter);

constexpr std::array checks{thrust::bearingCheck,  thrust::depthCheck, thrust::widthCheck,
                            rating::pressureCheck, surge::surgeCheck,  thrust::testCheck};

constexpr auto example = std::to_array<Entry>({{"fitting", "bend"},
                                               {"soil", "sand"},
                                               {"pipe", "pvc-u 160x6.2"},
                                               {"angle", 90},
                                               {"pressure", 0.9e6},
                                               {"axisDepth", 2.2}});

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::OuterDiameter);
  const std::optional<thrust::Pressures> given = pipe ? thrust::readPressures(sheet) : std::nullopt;
  if (!pipe || !given) return;
  const std::optional<thrust::Input> in =
      thrust::read(sheet, pipe->outerDiameter, thrust::testPressureOf(*given, sheet));
  if (!in) return;
  sheet.echo(thrust::testPressure, in->testPressure);
  thrust::restrain(*in, sheet);
  if (sheet.has(section::pipe) || sheet.has(section::material))
    thrust::checkPipe(*pipe, *given, in->surgePressure, sheet);
}

}  // namespace

constexpr Calculator thrustBlockCalculator{
    .id = "thrust-block", .fields = fields, .outputs = outputs, .checks = checks, .example = example, .solve = solve};

}  // namespace napor
