#include <cmath>

#include "base/constants.hpp"
#include "calculators/pressure/group.hpp"
#include "methods/rating/fields.hpp"
#include "methods/section/section.hpp"
#include "methods/thrust/fields.hpp"

namespace napor {
namespace {

constexpr auto fittingIds =
    std::to_array<std::string_view>({"bend", "vertical-bend", "tee", "reducer", "end", "closed-valve"});

constexpr Field fitting = choice(Term{"fitting"}, fittingIds).required();
constexpr Field angle = number(Term{"angle", Quantity::Angle, "alpha"}, 0, 180).required().when("fitting", "bend");
constexpr Field inclineIn =
    number(Term{"inclineIn", Quantity::Angle, "beta_in"}, -90, 90).required().when("fitting", "vertical-bend");
constexpr Field inclineOut =
    number(Term{"inclineOut", Quantity::Angle, "beta_out"}, -90, 90).required().when("fitting", "vertical-bend");
constexpr Field branchDiameter =
    number(Term{"branchDiameter", Quantity::Size, "D_branch"}, 0.002, 10).when("fitting", "tee");
constexpr Field smallDiameter =
    number(Term{"smallDiameter", Quantity::Size, "D_small"}, 0.002, 10).required().when("fitting", "reducer");
constexpr Field testPressure = number(Term{"testPressure", Quantity::Pressure, "p_test"}, 0, 150e6);

constexpr std::array fields{
    fitting,
    thrust::soil,
    thrust::soilBearing,
    section::material,
    section::pipe,
    section::outerDiameter,
    angle,
    inclineIn,
    inclineOut,
    branchDiameter,
    smallDiameter,
    common::pressure,
    testPressure,
    common::axisDepth,
    thrust::submerged.when("fitting", "vertical-bend"),
    thrust::safetyFactor.more(),
    thrust::height.more(),
    thrust::width.more(),
    thrust::wallGap.when("fitting", "bend tee reducer end closed-valve").more(),
    thrust::concreteUnitWeight.when("fitting", "vertical-bend").more(),
};

constexpr auto outputs =
    terms(thrust::thrust, thrust::uplift.maybe(), thrust::levelThrust.maybe(), testPressure,
          thrust::bearingArea.maybe(), thrust::width.maybe(), thrust::height.maybe(), thrust::length.maybe(),
          thrust::overallWidth.maybe(), thrust::concreteVolume.maybe(), thrust::shape.maybe(), section::outerDiameter);

constexpr std::array checks{thrust::bearingCheck, thrust::depthCheck};

constexpr auto example = std::to_array<Entry>({{"fitting", "bend"},
                                               {"soil", "sand"},
                                               {"pipe", "pvc-u 160x6.2"},
                                               {"angle", 90},
                                               {"pressure", 0.9e6},
                                               {"axisDepth", 2.2}});

std::optional<double> readTestPressure(Sheet& sheet, const Pipe& pipe) {
  const std::optional<double> working = sheet.numberIfGiven(common::pressure);
  if (working && (sheet.has(section::pipe) || sheet.has(section::material))) {
    rating::noteFittings(sheet, *pipe.material, 1, *working);
  }
  if (const auto test = sheet.numberIfGiven(testPressure)) {
    if (working > test) return sheet.refuse(common::pressure, "exceeds-other", {{"other", testPressure.id}});
    return test;
  }
  if (!working) return sheet.refuse(common::pressure, "one-required", {{"fields", "pressure testPressure"}});
  sheet.echo(testPressure, 1.5 * *working);
  return sheet.step(testPressure, "1.5*p", 1.5 * *working, "Chemkor 4.3");
}

std::optional<double> showLevelThrust(Sheet& sheet, std::string_view kind, double pressure, double diameter) {
  if (kind == "bend") {
    return sheet.step(thrust::thrust, "2*p_test*pi*D^2/4*sin(alpha*pi/360)",
                      bendThrust(pressure, diameter, sheet.number(angle)), "Chemkor (4.29)");
  }
  if (kind == "tee") {
    const double branch = sheet.numberOr(branchDiameter, {diameter, ourChoice});
    if (!withinLimit(branch, diameter)) {
      return sheet.refuse(branchDiameter, "exceeds-other", {{"other", section::outerDiameter.id}});
    }
    return sheet.step(thrust::thrust, "p_test*pi*D_branch^2/4", endThrust(pressure, branch), "Chemkor (4.25)");
  }
  if (kind == "reducer") {
    const double small = sheet.number(smallDiameter);
    if (withinLimit(diameter, small)) return sheet.refuse(smallDiameter, "not-smaller", {{"size", diameter}});
    return sheet.step(thrust::thrust, "p_test*pi*(D^2-D_small^2)/4", reducerThrust(pressure, diameter, small),
                      "Chemkor (4.28)");
  }
  return sheet.step(thrust::thrust, "p_test*pi*D^2/4", endThrust(pressure, diameter), "Chemkor (4.25)");
}

VerticalThrust showVerticalThrust(Sheet& sheet, double pressure, double diameter) {
  const VerticalThrust force =
      verticalBendThrust(pressure, diameter, sheet.number(inclineIn), sheet.number(inclineOut));
  sheet.step(Term{"axialThrust", Quantity::Force, "W_axial"}, "p_test*pi*D^2/4", endThrust(pressure, diameter),
             "Chemkor (4.25)");
  sheet.step(thrust::uplift, "W_axial*(sin(beta_in*pi/180)-sin(beta_out*pi/180))", force.uplift, mechanics);
  sheet.step(thrust::levelThrust, "W_axial*abs(cos(beta_in*pi/180)-cos(beta_out*pi/180))", force.level, mechanics);
  sheet.step(thrust::thrust, "sqrt(W_up^2+W_level^2)", std::sqrt(square(force.uplift) + square(force.level)),
             mechanics);
  return force;
}

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::OuterDiameter);
  if (!pipe) return;
  const std::optional<double> pressure = readTestPressure(sheet, *pipe);
  if (!pressure) return;
  const double diameter = pipe->outerDiameter;
  const std::string_view kind = sheet.word(fitting);
  if (kind == "vertical-bend") {
    thrust::showVertical(sheet, diameter, showVerticalThrust(sheet, *pressure, diameter));
  } else if (const std::optional<double> thrust = showLevelThrust(sheet, kind, *pressure, diameter)) {
    thrust::showLevel(sheet, diameter, *thrust, kind == "reducer" || kind == "closed-valve");
  }
}

}  // namespace

constexpr Calculator thrustBlockCalculator{
    .id = "thrust-block", .fields = fields, .outputs = outputs, .checks = checks, .example = example, .solve = solve};

}  // namespace napor
