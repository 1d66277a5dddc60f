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

/// Ours, likewise: a face grows taller to keep to the first, and a pipe is worth laying deeper to keep to the second.
constexpr double usualProportion = 2.5;
constexpr double tolerableProportion = 3;

/// Centred on the axis and no taller than half the depth to its base, a block needs an axis at 1.5 of its height.
constexpr double depthPerHeight = 1.5;

/// Ours: formwork is set out in steps of 50 mm. The margin keeps a size that is on a step from moving to the next.
constexpr double stepsPerMetre = 20;
double stepUp(double size) { return std::ceil(size * stepsPerMetre * (1 - 1e-12)) / stepsPerMetre; }
double stepDown(double size) { return std::floor(size * stepsPerMetre * (1 + 1e-12)) / stepsPerMetre; }

/// The least height of a face of this area that is no more than `proportion` times as wide as tall.
double heightFor(const Input& in, double area, double proportion) {
  return in.width ? *in.width / proportion : std::max(std::sqrt(area / proportion), in.wallGap / proportion);
}

/// Sand has no cohesion, and resists a face by its weight alone: Rankine's passive pressure at the axis. Ours: a
/// friction angle of 45°, above that of a dense sand, stands for what the face's edges add. 0 for any other bearing.
double depthForPressure(const Input& in, double pressure) {
  if (!in.bearing || in.bearing->soil == nullptr || in.bearing->soil->id != "sand") return 0;
  constexpr double frictionAngle = 45;
  return pressure / (findById(soilGroups, "II")->unitWeight * square(std::tan(radians(45 + frictionAngle / 2))));
}

Size exactOf(const Block& block) { return {block.height, block.width, block.length, block.volume}; }

/// A block on a soil that bears something. It fixes each size in turn, unless the user has: exactly, and then as built.
class Sizing {
 public:
  Sizing(const Input& in, double bearing, const Force& force, Report& report)
      : in_(in), diameter_(in.fitting.outerDiameter), bearing_(bearing), force_(force), report_(report) {}

  /// Between a bend, tee or end and the trench wall. Ours: in plan it widens from the pipe at no more than 45°.
  Block wall() {
    const auto reach = [&](double wide) { return std::max(in_.wallGap, (wide - diameter_) / 2); };
    const auto wedge = [&](const Size& of) {
      return (std::min(diameter_, of.width) + of.width) / 2 * of.length * of.height;
    };
    Block block = face("wall");
    block.length = report_.step(length, "max(a,(L-D)/2)", reach(block.width), ourChoice);
    block.volume = report_.step(concreteVolume, "(min(D,L)+L)/2*B*h", wedge(exactOf(block)), geometry);
    Size& built = block.built = builtFace(block);
    built.length = rounded(builtLength, reach(built.width));
    built.volume = report_.step(builtVolume, "(min(D,L_built)+L_built)/2*B_built*h_built", wedge(built), geometry);
    report_.assume("wedge-shape");
    checkFace(block);
    return block;
  }

  /// Ours: round a reducer, a valve or a straight pipe, and keyed into both trench walls, since only undisturbed soil
  /// bears.
  Block collar() {
    const double trench = diameter_ + 2 * in_.wallGap;
    Block block = face("collar");
    const double overall = report_.step(overallWidth, "L+D+2*a", block.width + trench, ourChoice);
    // Each wing is a cantilever from the pipe; as long as it reaches, it needs no steel.
    block.length = report_.step(length, "a+L/2", in_.wallGap + block.width / 2, ourChoice);
    block.volume = report_.step(concreteVolume, "(L_overall*h-pi*D^2/4)*B",
                                (overall * block.height - circleArea(diameter_)) * block.length, geometry);
    Size& built = block.built = builtFace(block);
    const double across = rounded(builtOverallWidth, built.width + trench);
    built.length = rounded(builtLength, (across - diameter_) / 2);
    built.volume = report_.step(builtVolume, "(L_across*h_built-pi*D^2/4)*B_built",
                                (across * built.height - circleArea(diameter_)) * built.length, geometry);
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
    const auto widthAt = [&](double tall) { return std::max({std::sqrt(needed / tall), area / tall, diameter_}); };
    const auto lengthAt = [&](double tall, double wide) { return std::max(needed / (tall * wide), leastLength(tall)); };
    const double side = std::max(std::min(std::cbrt(needed), tallest()), diameter_ + usualOverPipe);
    Block block{"anchor"};
    block.height =
        heightOf(in_.axisDepth ? "max(min(V_min^(1/3),H+D/2),D+0.3)" : "max(V_min^(1/3),D+0.3)", side, side, ourChoice);
    block.width = size(width, in_.width, "max(max(sqrt(V_min/h),A/h),D)", widthAt(block.height), ourChoice);
    block.length = report_.step(
        length, in_.addedThrust > 0 ? "max(max(V_min/(h*L),beta*W_added/(sigma_soil*h)),D)" : "max(V_min/(h*L),D)",
        lengthAt(block.height, block.width), ourChoice);
    finishUnderPipe(block, widthAt, lengthAt);
    report_.advise("strap-to-anchor", {{"force", held}});
    report_.condition("strap-to-anchor", {{"force", held}});
    if (!in_.submerged) report_.condition("anchor-above-water");
    return block;
  }

  /// Under a sag: its base carries the downward force and its end face the level force.
  Block pad() {
    const double area =
        report_.step(bearingArea, "beta*abs(W_up)/sigma_soil", areaFor(-force_.uplift), "Chemkor (4.32)");
    const auto widthAt = [&](double tall) {
      return std::max({std::sqrt(area), areaFor(force_.level) / tall, diameter_});
    };
    const auto lengthAt = [&](double tall, double wide) { return std::max(area / wide, leastLength(tall)); };
    Block block{"pad", usualHeight(0)};
    block.width =
        size(width, in_.width, "max(max(sqrt(A),beta*W_level/(sigma_soil*h)),D)", widthAt(block.height), ourChoice);
    block.length =
        report_.step(length, in_.addedThrust > 0 ? "max(max(A/L,beta*W_added/(sigma_soil*h)),D)" : "max(A/L,D)",
                     lengthAt(block.height, block.width), ourChoice);
    finishUnderPipe(block, widthAt, lengthAt);
    for (const Size& made : {exactOf(block), block.built}) {
      if (std::max(made.width, made.length) > diameter_ + 2 * made.height) require("pad-needs-steel");
    }
    needUndisturbedSoil();
    return block;
  }

 private:
  [[nodiscard]] double areaFor(double force) const { return in_.safetyFactor * force / bearing_; }

  /// A block is no taller than half the depth to its base, so one under the pipe is no taller than its top is deep.
  [[nodiscard]] double tallest() const {
    if (!in_.axisDepth) return HUGE_VAL;
    return in_.fitting.kind == Kind::VerticalBend ? *in_.axisDepth + diameter_ / 2 : *in_.axisDepth / depthPerHeight;
  }

  /// Of a block under the pipe. The added force may come from the side, and then bears on a side face.
  [[nodiscard]] double leastLength(double tall) const { return std::max(areaFor(in_.addedThrust) / tall, diameter_); }

  double size(const Term& term, std::optional<double> fixed, std::string_view expression, double value,
              const Source& source) {
    if (!fixed) return report_.step(term, expression, value, source);
    report_.set(term, *fixed);
    return *fixed;
  }

  double rounded(const Term& term, double least, std::optional<double> fixed = std::nullopt) {
    return size(term, fixed, {}, stepUp(least), ourChoice);
  }

  /// The usual height, which `expression` gives, unless a taller one is wanted or the depth allows only a lower one.
  /// Any other is on a step of 50 mm, so that it still passes as it is printed.
  double heightOf(std::string_view expression, double usual, double wanted, const Source& source) {
    double fitted = usual;
    if (!withinLimit(usual, tallest())) {
      fitted = std::max(stepDown(tallest()), diameter_ + leastOverPipe);
    } else if (in_.axisDepth && wanted > usual) {
      fitted = std::max(std::min(stepUp(wanted), stepDown(tallest())), usual);
    }
    if (in_.height || fitted == usual) return size(height, in_.height, expression, usual, source);
    report_.assume(fitted > usual ? "block-made-taller" : "block-made-lower");
    return report_.step(height, {}, fitted, ourChoice);
  }

  double usualHeight(double wanted) { return heightOf("D+0.3", diameter_ + usualOverPipe, wanted, "Chemkor 4.3"); }

  /// Up, or down where only that keeps to the depth.
  double roundedHeight(double exact) {
    return rounded(builtHeight, std::max(std::min(exact, stepDown(tallest())), diameter_ + leastOverPipe), in_.height);
  }

  Block face(std::string_view shapeId) {
    report_.set(wallGap, in_.wallGap);
    const double area = report_.step(bearingArea, "beta*W/sigma_soil", areaFor(force_.level), "Chemkor (4.32)");
    Block block{shapeId, usualHeight(heightFor(in_, area, usualProportion))};
    block.width = size(width, in_.width, "max(A/h,a)", std::max(area / block.height, in_.wallGap), "Chemkor (4.32)");
    return block;
  }

  Size builtFace(const Block& block) {
    const double tall = roundedHeight(block.height);
    return {tall, rounded(builtWidth, std::max(areaFor(force_.level) / tall, in_.wallGap), in_.width)};
  }

  void require(std::string_view code) {
    report_.warn(code);
    report_.condition(code);
  }

  void needUndisturbedSoil() {
    report_.advise("block-on-undisturbed-soil");
    report_.condition("block-on-undisturbed-soil");
  }

  void checkBearing(const Size& made, double forcePerWidth, Report& report) const {
    report.atMost(bearingCheck, in_.safetyFactor * forcePerWidth / made.width, bearing_);
    report.remedy("wider-block", {{"width", areaFor(forcePerWidth)}});
  }

  void checkAsFace(const Size& made, Report& report) const {
    checkBearing(made, force_.level / made.height, report);
    if (!in_.axisDepth) return;
    report.atMost(depthCheck, made.height, (*in_.axisDepth + made.height / 2) / 2);
    report.remedy("deeper-block", {{"depth", depthPerHeight * made.height}, {"height", tallest()}});
  }

  void checkAsUnderPipe(const Size& made, Report& report) const {
    checkBearing(made, std::max(-force_.uplift / made.length, force_.level / made.height), report);
    report.atMost(bearingCheck, in_.safetyFactor * in_.addedThrust / (made.height * made.length), bearing_);
    if (!in_.axisDepth) return;
    report.atMost(depthCheck, made.height, tallest());
    report.remedy("deeper-block", {{"depth", made.height - diameter_ / 2}, {"height", tallest()}});
  }

  /// A pass shows the figures of the exact block, which the working leads to. The built one shows where it fails.
  void checkBothSizes(const Block& block, void (Sizing::*check)(const Size&, Report&) const) {
    (this->*check)(exactOf(block), report_);
    Report trial;
    (this->*check)(block.built, trial);
    if (!trial.passes()) (this->*check)(block.built, report_);
  }

  void checkOverburden(const Size& made, double depth) {
    if (withinLimit(depthForPressure(in_, force_.level / (made.height * made.width)), depth)) return;
    report_.skip(bearingCheck, soilBearing);
    report_.warn("sand-too-shallow", {{"depth", depthForPressure(in_, bearing_ / in_.safetyFactor)}});
  }

  void checkFace(const Block& block) {
    checkBothSizes(block, &Sizing::checkAsFace);
    if (!in_.axisDepth) report_.skip(depthCheck, common::axisDepth);
    if (in_.axisDepth) checkOverburden(block.built, *in_.axisDepth);
    if (in_.width && !report_.atLeast(widthCheck, block.width, in_.wallGap)) {
      report_.remedy("wider-block", {{"width", in_.wallGap}});
      report_.warn("block-narrower-than-gap", {{"min", in_.wallGap}});
    }
    const double overPipe = block.height - diameter_;
    if (in_.height && (!withinLimit(leastOverPipe, overPipe) || !withinLimit(overPipe, mostOverPipe))) {
      report_.warn("block-height-unusual", {{"min", diameter_ + leastOverPipe}, {"max", diameter_ + mostOverPipe}});
    }
    for (const Size& made : {exactOf(block), block.built}) {
      if (made.width > widestProportion * made.height) require("block-very-wide");
    }
    needUndisturbedSoil();
  }

  /// The length is never the user's, so it always makes up the weight, the base and the side face that are needed.
  template <class WidthAt, class LengthAt>
  void finishUnderPipe(Block& block, const WidthAt& widthAt, const LengthAt& lengthAt) {
    block.volume = report_.step(concreteVolume, "h*L*B", block.height * block.width * block.length, geometry);
    Size& built = block.built;
    built.height = roundedHeight(block.height);
    built.width = rounded(builtWidth, widthAt(built.height), in_.width);
    built.length = rounded(builtLength, lengthAt(built.height, built.width));
    built.volume =
        report_.step(builtVolume, "h_built*L_built*B_built", built.height * built.width * built.length, geometry);
    checkBothSizes(block, &Sizing::checkAsUnderPipe);
    if (in_.width) {
      report_.atLeast(widthCheck.by(ourChoice), block.width, diameter_);
      report_.remedy("wider-block", {{"width", diameter_}});
    }
    if (!in_.axisDepth) report_.condition("block-deep-enough", {{"depth", block.built.height - diameter_ / 2}});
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
  const Force force = forceOn(in.fitting, greatestPressure(in, report), in.addedThrust, report);
  if (!in.bearing) {
    report.skip(bearingCheck, soil);
    return {force};
  }
  const bool listed = in.bearing->soil != nullptr;
  const double bearing = report.lookup(soilBearing, {in.bearing->pressure, listed ? bearingSoilSource : typedIn});
  if (listed) report.assume("bearing-from-table");
  if (listed && in.bearing->site != nullptr) {
    report.assume("bearing-of-site-soil", {{"siteSoil", in.bearing->site->id}, {"soil", in.bearing->soil->id}});
  }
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
    const bool alongPipe = kind == Kind::Reducer || kind == Kind::ClosedValve || kind == Kind::Anchor;
    block = alongPipe ? sizing.collar() : sizing.wall();
  }
  report.set(shape, block.shape);
  return {force, block};
}

Depths depthsWantedBy(const Input& in) {
  if (in.fitting.kind == Kind::VerticalBend || !in.bearing || in.bearing->pressure == 0) return {};
  Report unseen;
  const double level = forceOn(in.fitting, greatestPressure(in, unseen), in.addedThrust, unseen).level;
  const double area = in.safetyFactor * level / in.bearing->pressure;
  const double lowest = in.fitting.outerDiameter + leastOverPipe;
  const double tall = in.height.value_or(stepUp(std::max(heightFor(in, area, tolerableProportion), lowest)));
  return {depthPerHeight * tall, depthForPressure(in, level / std::max(area, lowest * in.wallGap))};
}

}  // namespace napor::thrust
