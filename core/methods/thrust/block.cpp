#include "methods/thrust/block.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "methods/thrust/fields.hpp"

namespace napor::thrust {
namespace {

/// m. Chemkor 4.3 has a block stand this much taller than its pipe; we take the middle.
constexpr double leastOverPipe = 0.2;
constexpr double mostOverPipe = 0.4;
constexpr double usualOverPipe = (leastOverPipe + mostOverPipe) / 2;

/// Ours: beyond this ratio of width to height, plain concrete does not press evenly on the soil.
constexpr double widestProportion = 4;

/// A block on a soil that bears something. It fixes each size in turn, unless the user has.
class Sizing {
 public:
  Sizing(const Input& in, double bearing, const Force& force, Report& report)
      : in_(in), diameter_(in.fitting.outerDiameter), bearing_(bearing), force_(force), report_(report) {}

  /// Between a bend, tee or end and the trench wall. Ours: in plan it widens from the pipe at no more than 45°.
  Block wall() {
    Block block = face("wall");
    const double narrowEnd = std::min(diameter_, block.width);
    block.length =
        report_.step(length, "max(a,(L-D)/2)", std::max(in_.wallGap, (block.width - narrowEnd) / 2), ourChoice);
    block.volume = report_.step(concreteVolume, "(min(D,L)+L)/2*B*h",
                                (narrowEnd + block.width) / 2 * block.length * block.height, geometry);
    report_.assume("wedge-shape");
    checkFace(block);
    return block;
  }

  /// Ours: round a reducer or a valve and keyed into both trench walls, since only undisturbed soil bears.
  Block collar() {
    Block block = face("collar");
    const double overall = report_.step(overallWidth, "L+D+2*a", block.width + diameter_ + 2 * in_.wallGap, ourChoice);
    // Each wing is a cantilever from the pipe; as long as it reaches, it needs no steel.
    block.length = report_.step(length, "a+L/2", in_.wallGap + block.width / 2, ourChoice);
    block.volume = report_.step(concreteVolume, "(L_overall*h-pi*D^2/4)*B",
                                (overall * block.height - circleArea(diameter_)) * block.length, geometry);
    report_.assume("collar-shape");
    checkFace(block);
    return block;
  }

  /// Under a crest: its weight holds the uplift and its end face the level force. A cube where the depth allows.
  Block anchor() {
    report_.set(concreteUnitWeight, in_.concreteUnitWeight);
    const double held = in_.safetyFactor * force_.uplift;
    const double needed =
        report_.step(Term{"anchorVolume", Quantity::Volume, "V_min"},
                     in_.submerged ? "beta*W_up/(gamma_concrete-9810)" : "beta*W_up/gamma_concrete",
                     held / (in_.concreteUnitWeight - (in_.submerged ? waterUnitWeight : 0)), mechanics);
    const double area = report_.step(bearingArea, "beta*W_level/sigma_soil", areaFor(force_.level), "Chemkor (4.32)");
    const double side = std::min(std::cbrt(needed), tallestUnderPipe().value_or(HUGE_VAL));
    Block block{"anchor"};
    block.height =
        size(height, in_.height, in_.axisDepth ? "max(min(V_min^(1/3),H+D/2),D+0.3)" : "max(V_min^(1/3),D+0.3)",
             std::max(side, diameter_ + usualOverPipe), ourChoice);
    block.width = size(width, in_.width, "max(max(sqrt(V_min/h),A/h),D)",
                       std::max({std::sqrt(needed / block.height), area / block.height, diameter_}), ourChoice);
    block.length = report_.step(length, "max(V_min/(h*L),D)",
                                std::max(needed / (block.height * block.width), diameter_), ourChoice);
    finishUnderPipe(block, force_.level / block.height);
    report_.advise("strap-to-anchor", {{"force", held}});
    report_.condition("strap-to-anchor", {{"force", held}});
    if (!in_.submerged) report_.condition("anchor-above-water");
    return block;
  }

  /// Under a sag: its base carries the downward force and its end face the level force.
  Block pad() {
    const double area =
        report_.step(bearingArea, "beta*abs(W_up)/sigma_soil", areaFor(-force_.uplift), "Chemkor (4.32)");
    Block block{"pad", usualHeight()};
    block.width = size(width, in_.width, "max(max(sqrt(A),beta*W_level/(sigma_soil*h)),D)",
                       std::max({std::sqrt(area), areaFor(force_.level) / block.height, diameter_}), ourChoice);
    block.length = report_.step(length, "max(A/L,D)", std::max(area / block.width, diameter_), ourChoice);
    finishUnderPipe(block, std::max(-force_.uplift / block.length, force_.level / block.height));
    if (std::max(block.width, block.length) > diameter_ + 2 * block.height) require("pad-needs-steel");
    needUndisturbedSoil();
    return block;
  }

 private:
  [[nodiscard]] double areaFor(double force) const { return in_.safetyFactor * force / bearing_; }

  /// A block is no taller than half the depth to its base, so one under the pipe is no taller than its top is deep.
  [[nodiscard]] std::optional<double> tallestUnderPipe() const {
    return in_.axisDepth ? std::optional(*in_.axisDepth + diameter_ / 2) : std::nullopt;
  }

  double size(const Term& term, std::optional<double> fixed, std::string_view expression, double value,
              const Source& source) {
    if (!fixed) return report_.step(term, expression, value, source);
    report_.set(term, *fixed);
    return *fixed;
  }

  double usualHeight() { return size(height, in_.height, "D+0.3", diameter_ + usualOverPipe, "Chemkor 4.3"); }

  Block face(std::string_view shapeId) {
    report_.set(wallGap, in_.wallGap);
    const double area = report_.step(bearingArea, "beta*W/sigma_soil", areaFor(force_.level), "Chemkor (4.32)");
    Block block{shapeId, usualHeight()};
    block.width = size(width, in_.width, "max(A/h,a)", std::max(area / block.height, in_.wallGap), "Chemkor (4.32)");
    return block;
  }

  void require(std::string_view code) {
    report_.warn(code);
    report_.condition(code);
  }

  void needUndisturbedSoil() {
    report_.advise("block-on-undisturbed-soil");
    report_.condition("block-on-undisturbed-soil");
  }

  void checkBearing(const Block& block, double forcePerWidth) {
    report_.atMost(bearingCheck, in_.safetyFactor * forcePerWidth / block.width, bearing_);
    report_.remedy("wider-block", {{"width", areaFor(forcePerWidth)}});
  }

  void checkFace(const Block& block) {
    checkBearing(block, force_.level / block.height);
    if (in_.axisDepth) {
      // Centred on the axis and no taller than half the depth to its base, it needs an axis at 1.5 of its height.
      report_.atMost(depthCheck, block.height, (*in_.axisDepth + block.height / 2) / 2);
      report_.remedy("deeper-block", {{"depth", 1.5 * block.height}, {"height", *in_.axisDepth / 1.5}});
    } else {
      report_.skip(depthCheck, common::axisDepth);
    }
    if (in_.width && !report_.atLeast(widthCheck, block.width, in_.wallGap)) {
      report_.remedy("wider-block", {{"width", in_.wallGap}});
      report_.warn("block-narrower-than-gap", {{"min", in_.wallGap}});
    }
    const double overPipe = block.height - diameter_;
    if (!withinLimit(leastOverPipe, overPipe) || !withinLimit(overPipe, mostOverPipe)) {
      report_.warn("block-height-unusual", {{"min", diameter_ + leastOverPipe}, {"max", diameter_ + mostOverPipe}});
    }
    if (block.width > widestProportion * block.height) require("block-very-wide");
    needUndisturbedSoil();
  }

  void finishUnderPipe(Block& block, double forcePerWidth) {
    block.volume = report_.step(concreteVolume, "h*L*B", block.height * block.width * block.length, geometry);
    checkBearing(block, forcePerWidth);
    if (in_.width) {
      report_.atLeast(widthCheck.by(ourChoice), block.width, diameter_);
      report_.remedy("wider-block", {{"width", diameter_}});
    }
    const double leastDepth = block.height - diameter_ / 2;
    if (const std::optional<double> tallest = tallestUnderPipe()) {
      report_.atMost(depthCheck, block.height, *tallest);
      report_.remedy("deeper-block", {{"depth", leastDepth}, {"height", *tallest}});
    } else {
      report_.condition("block-deep-enough", {{"depth", leastDepth}});
    }
  }

  const Input& in_;
  double diameter_;
  double bearing_;
  Force force_;
  Report& report_;
};

double greatestPressure(const Input& in, Report& report) {
  constexpr Term pressure{"blockPressure", Quantity::Pressure, "P"};
  report.set(testPressure, in.testPressure);
  if (!in.surgePressure) {
    report.condition("block-pressure-limit", {{"pressure", in.testPressure}});
    return report.step(pressure, "p_test", in.testPressure, "Chemkor (4.25)");
  }
  report.set(surgePressure, *in.surgePressure);
  return report.step(pressure, "max(p_test,p_peak)", std::max(in.testPressure, *in.surgePressure), "Chemkor (4.25)");
}

}  // namespace

Restraint restrain(const Input& in, Report& report) {
  const Force force = forceOn(in.fitting, greatestPressure(in, report), report);
  if (!in.bearing) {
    report.skip(bearingCheck, soil);
    return {force};
  }
  const bool listed = in.bearing->soil != nullptr;
  const double bearing = report.lookup(soilBearing, {in.bearing->pressure, listed ? bearingSoilSource : typedIn});
  if (listed) report.assume("bearing-from-table");
  report.set(safetyFactor, in.safetyFactor);
  if (in.axisDepth) report.set(common::axisDepth, *in.axisDepth);
  const Kind kind = in.fitting.kind;
  if (bearing == 0) {
    // With no block to size, the fitting's own outline is what presses on the soil.
    report.atMost(bearingCheck, in.safetyFactor * force.whole / square(in.fitting.outerDiameter), 0);
    report.remedy("restrain-joints");
    return {force};
  }

  if (listed) report.condition("soil-bears", {{"pressure", bearing}});
  Sizing sizing(in, bearing, force, report);
  Block block;
  if (kind == Kind::VerticalBend) {
    block = isCrest(in.fitting) ? sizing.anchor() : sizing.pad();
  } else {
    block = kind == Kind::Reducer || kind == Kind::ClosedValve ? sizing.collar() : sizing.wall();
  }
  report.set(shape, block.shape);
  return {force, block};
}

}  // namespace napor::thrust
