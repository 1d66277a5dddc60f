#include "methods/rating/rating.hpp"

#include <algorithm>
#include <limits>

#include "base/constants.hpp"
#include "catalog/pvc_fittings.hpp"
#include "methods/section/section.hpp"

namespace napor::rating {
namespace {

constexpr Source classFormula{"Chemkor (3.4)"};

bool fromMaker(const Pipe& pipe) { return pipe.sizeSource.reference == makersData.reference; }

/// The maker's class, else that of the wall's series, else the formula's; 0 where there is none.
double ownClass(const Pipe& pipe, Report& report) {
  const Material& material = *pipe.material;
  const double ratio = pipe.hasWall() ? pipe.outerDiameter / pipe.wall : pipe.sdr;
  if (!pipe.classSource.reference.empty()) return report.lookup(pressureClass, {pipe.pressureClass, pipe.classSource});
  if (pipe.pressureClass > 0) {
    constexpr double roundedWall = 0.97;
    const bool standard = pipe.inCatalogue() && !fromMaker(pipe);
    const WallSeries* series = standard ? nullptr : seriesOf(material, ratio);
    if (series != nullptr && ratio < roundedWall * series->sdr) {
      report.assume("next-thinner-series", {{"sdr", series->sdr}});
    }
    return report.lookup(pressureClass, {pipe.pressureClass, material.classSource});
  }
  if (ratio == 0 || material.minimumStrength.value == 0) return 0;
  report.lookup(minimumStrength, material.minimumStrength);
  report.lookup(Term{"designFactor", Quantity::Number, "C"}, material.designFactor);
  report.warn("thinner-than-any-series");
  return report.step(pressureClass, pipe.hasWall() ? "2*MRS/(C*(D/e-1))" : "2*MRS/(C*(SDR-1))",
                     formulaClass(material, ratio), classFormula);
}

double nominalClass(const Pipe& pipe, const Input& in, Report& report) {
  if (!in.givenClass) return ownClass(pipe, report);
  Report unseen;
  const double own = ownClass(pipe, unseen);
  if (own == 0 || (!in.sizing && withinLimit(*in.givenClass, own))) {
    return report.lookup(pressureClass, {*in.givenClass, typedIn});
  }
  if (!in.sizing) report.warn("class-not-raised", {{"given", *in.givenClass}, {"own", own}});
  return ownClass(pipe, report);
}

/// In frost, and in heat where we have no derating, a class holds only as far as the maker says.
void relyOnMaker(const Pipe& pipe, const Input& in, double nominal, Report& report) {
  const Material& material = *pipe.material;
  const double temperature = in.temperature;
  constexpr double classTemperature = 20;
  constexpr double warmestForMetal = 50;
  const bool derated = !material.derating.points.empty();
  if (material.polymer && !derated) report.assume("class-not-derated");
  const bool hot = !derated && !withinLimit(temperature, material.polymer ? classTemperature : warmestForMetal);
  if (hot || temperature < 0) {
    report.condition("class-holds-at-temperature", {{"pressure", nominal}, {"temperature", temperature}});
  }
  if (!fromMaker(pipe)) return;
  const bool stated = !pipe.classSource.reference.empty();
  // A catalogue's class is for cold water, and a list of pipes need not be of pressure pipes at all.
  if (stated && hot && material.polymer && !in.givenClass) report.skip(pressureCheck, pressureClass);
  if (!stated && pipe.pressureClass > 0) report.condition("class-by-series", {{"pressure", pipe.pressureClass}});
}

void suggestWall(const Pipe& pipe, const Rating& rating, double pressure, Report& report) {
  const auto holds = [&](double nominal) { return withinLimit(pressure, nominal * rating.derating); };
  if (fromMaker(pipe) || (rating.ceiling && !holds(*rating.ceiling))) return;
  for (const Pipe* other : pipesOfDiameter(*pipe.material, pipe.outerDiameter)) {
    if (other->sdr > 0 && holds(other->pressureClass)) {
      report.remedy("pipe-passes", {{"pipe", section::nameOf(*other)}, {"sdr", other->sdr}});
      return;
    }
  }
  for (const WallSeries& series : pipe.material->series) {
    if (!pipe.inCatalogue() && holds(series.pressureClass)) {
      report.remedy("series-passes", {{"sdr", series.sdr}});
      return;
    }
  }
}

}  // namespace

double hottestRated(const Material& material) {
  const auto points = material.derating.points;
  return points.empty() ? std::numeric_limits<double>::infinity() : points.back().x;
}

double deratingAt(const Material& material, double temperature) {
  const auto points = material.derating.points;
  if (points.empty()) return 1;
  if (!material.derating.stepped) return interpolate(points, temperature);
  for (const Point& step : points) {
    if (withinLimit(temperature, step.x)) return step.y;
  }
  return points.back().y;
}

double formulaClass(const Material& material, double ratio) {
  if (material.minimumStrength.value == 0) return 0;
  return 2 * material.minimumStrength.value / (material.designFactor.value * (ratio - 1));
}

Rating rate(const Pipe& pipe, const Input& in, Report& report) {
  const Material& material = *pipe.material;
  if (!withinLimit(in.temperature, hottestRated(material))) {
    report.warn("material-not-rated", {{"material", material.id}, {"max", hottestRated(material)}});
    return {.tooHot = true};
  }
  Rating rating{.nominal = nominalClass(pipe, in, report), .ceiling = in.sizing ? std::nullopt : in.givenClass};
  if (rating.nominal == 0) return rating;
  relyOnMaker(pipe, in, rating.nominal, report);
  if (material.derating.points.empty()) {
    rating.mop = report.step(mop, "PN", rating.nominal, classFormula);
  } else {
    rating.derating = report.lookup(deratingFactor, {deratingAt(material, in.temperature), material.derating.source});
    rating.mop = report.step(mop, "PN*C_t", rating.nominal * rating.derating, classFormula);
  }
  return rating;
}

bool check(const Pipe& pipe, const Rating& rating, double pressure, Report& report, double onFittings) {
  const bool known = rating.mop > 0 || rating.tooHot;
  const bool holds = !known || report.atMost(pressureCheck, pressure, rating.mop);
  if (!report.keeps(Report::Keeps::Verdict)) return holds;
  if (rating.tooHot) {
    report.remedy("cooler-water", {{"temperature", hottestRated(*pipe.material)}});
    return holds;
  }
  if (!known) report.skip(pressureCheck, pressureClass);
  if (!holds) {
    suggestWall(pipe, rating, pressure, report);
    report.remedy("lower-pressure", {{"pressure", rating.mop}});
  }
  checkFittings(*pipe.material, rating.derating, std::max(pressure, onFittings), report);
  return holds;
}

void checkFittings(const Material& material, double derating, double pressure, Report& report) {
  const double limit = pvcFittingClass.value * derating;
  if (&material != &pvcU || withinLimit(pressure, limit)) return;
  report.warn("fittings-overloaded", {{"limit", limit}});
  report.condition("fittings-overloaded", {{"pressure", pressure}, {"limit", limit}});
}

bool checkLeastClass(const Pipe& pipe, const Rating& rating, const Input& in, Report& report) {
  if (!in.givenClass) return true;
  Report unseen;
  if (ownClass(pipe, unseen) == 0) {
    report.condition("class-as-given", {{"pressure", *in.givenClass}});
    return true;
  }
  const bool enough = report.atLeast(leastClassCheck, rating.nominal, *in.givenClass);
  report.remedy("allow-class", {{"pressure", rating.nominal}});
  return enough;
}

void relyOnClass(double pressure, Report& report) { report.condition("class-at-least", {{"pressure", pressure}}); }

}  // namespace napor::rating
