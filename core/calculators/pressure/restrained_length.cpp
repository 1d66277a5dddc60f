#include <cmath>

#include "calculators/pressure/group.hpp"
#include "methods/rating/terms.hpp"
#include "methods/restraint/fields.hpp"
#include "methods/surge/terms.hpp"

namespace napor {
namespace {

constexpr std::array fields{
    restraint::fitting,
    soil::site,
    restraint::frictionAngle,
    restraint::cohesion,
    buried::soilUnitWeight,
    section::material,
    section::pipe,
    section::outerDiameter,
    section::wall,
    thrust::angle,
    thrust::inclineIn,
    thrust::inclineOut,
    thrust::branchDiameter,
    restraint::runLength,
    thrust::smallDiameter,
    common::pressure,
    thrust::testPressure,
    thrust::surgePressure,
    common::cover.required(),
    thrust::submerged,
    restraint::sleeved,
    restraint::filledWeight.more(),
    restraint::frictionRatio.more(),
    restraint::cohesionRatio.more(),
    restraint::trenchFactor.when("fitting", "bend vertical-bend tee").more(),
    restraint::safetyFactor.more(),
};

constexpr auto outputs =
    terms(restraint::restrainedLength.up(), restraint::jointForce.up(), thrust::testPressure, restraint::friction,
          restraint::sideBearing.maybe(), restraint::filledWeight, section::outerDiameter);

constexpr std::array checks{rating::pressureCheck, surge::surgeCheck, thrust::testCheck};

constexpr auto example = std::to_array<Entry>({{"fitting", "bend"},
                                               {"siteSoil", "fine-sand"},
                                               {"frictionAngle", 30},
                                               {"cohesion", 0},
                                               {"pipe", "pvc-u 160x6.2"},
                                               {"angle", 90},
                                               {"pressure", 0.9e6},
                                               {"cover", 1.8}});

void solve(Sheet& sheet) {
  const bool walled = sheet.has(section::pipe) || sheet.has(section::wall);
  const std::optional<Pipe> pipe = section::read(sheet, walled ? section::Needs::Wall : section::Needs::OuterDiameter);
  const std::optional<thrust::Pressures> given = pipe ? thrust::readPressures(sheet) : std::nullopt;
  if (!pipe || !given) return;
  const std::optional<restraint::Input> in = restraint::read(sheet, *pipe, thrust::testPressureOf(*given, sheet));
  if (!in) return;
  sheet.echo(thrust::testPressure, in->testPressure);
  if (!std::isfinite(restraint::lengthOf(*in, sheet))) {
    sheet.refuse(restraint::frictionAngle, "no-grip");
  } else if (walled || sheet.has(section::material)) {
    thrust::checkPipe(*pipe, *given, in->surgePressure, sheet);
  }
}

}  // namespace

constexpr Calculator restrainedLengthCalculator{.id = "restrained-length",
                                                .fields = fields,
                                                .outputs = outputs,
                                                .checks = checks,
                                                .example = example,
                                                .solve = solve};

}  // namespace napor
