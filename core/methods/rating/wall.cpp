#include "methods/rating/wall.hpp"

#include <cmath>

#include "catalog/pvc_fittings.hpp"
#include "methods/section/section.hpp"

namespace napor::rating {
namespace {

constexpr Source strengthCurve{"Chemkor appendix 4"};

/// The stress that PVC-U bears for `life` seconds at `temperature`, Pa.
double pvcStrength(double temperature, double life) {
  const double kelvin = temperature + zeroCelsius;
  const double logStress = (std::log10(life / hour) + 164.461 - 60126.534 / kelvin) / (75.079 - 29349.493 / kelvin);
  return 1e6 * std::pow(10, logStress);
}

/// A shorter life raises no class, and a longer one lowers it as the strength falls.
void assessPvc(const WallInput& in, const Rating& rating, Report& report) {
  const double temperature = in.rating.temperature;
  report.set(serviceLife, in.serviceLife);
  const double strength = report.step(
      longTermStrength, "10^(6+(lg(t_life/3600)+164.461-60126.534/(t+273.15))/(75.079-29349.493/(t+273.15)))",
      pvcStrength(temperature, in.serviceLife), strengthCurve);
  report.step(fittingMop, "10^6*C_t", pvcFittingClass.value * rating.derating, pvcFittingClass.source);
  if (withinLimit(in.serviceLife, classLife)) return;
  const double atClassLife = report.lookup(Term{"classStrength", Quantity::Stress, "sigma_50"},
                                           {pvcStrength(temperature, classLife), strengthCurve});
  const double allowed =
      report.step(lifeMop, "MOP*sigma_long/sigma_50", rating.mop * strength / atClassLife, ourChoice);
  if (!in.pressure) return;
  report.atMost(lifeCheck, *in.pressure, allowed);
  report.remedy("lower-pressure", {{"pressure", allowed}});
}

}  // namespace

double ringStiffness(double elasticModulus, double ratio) { return elasticModulus / (12 * cube(ratio - 1)); }

Pipe pipeOfSeries(const Material& material, double sdr, std::optional<double> outerDiameter, Report& report) {
  if (!outerDiameter) {
    const WallSeries* standard = seriesOf(material, sdr);
    return {.material = &material, .sdr = sdr, .pressureClass = standard != nullptr ? standard->pressureClass : 0};
  }
  for (const Pipe* listed : pipesOfDiameter(material, *outerDiameter)) {
    if (listed->sdr == sdr) return *listed;
  }
  const double wall = report.step(section::wall, "ceil(10^4*D/SDR-10^(-9))/10^4",
                                  std::ceil(1e4 * *outerDiameter / sdr - 1e-9) / 1e4, "Chemkor (3.1)");
  return pipeOfSizes(material, *outerDiameter, wall);
}

double findSdr(const Pipe& pipe, Report& report) {
  if (pipe.inCatalogue() && pipe.sdr > 0) return report.lookup(section::sdr, {pipe.sdr, pipe.sizeSource});
  return report.step(section::sdr, "D/e", pipe.outerDiameter / pipe.wall, "Chemkor (3.3)");
}

bool sdrAgrees(const Pipe& pipe, double sdr) {
  constexpr double rounding = 0.01;
  return sdr == pipe.sdr || std::abs(sdr / (pipe.outerDiameter / pipe.wall) - 1) <= rounding;
}

Rating assessWall(const Pipe& pipe, const WallInput& in, Report& report) {
  const Material& material = *pipe.material;
  const bool sized = pipe.hasWall();
  const double ratio = sized ? pipe.outerDiameter / pipe.wall : pipe.sdr;
  report.set(common::temperature, in.rating.temperature);
  report.set(section::elasticModulus, in.elasticModulus);

  const Rating rating = rate(pipe, in.rating, report);
  report.step(stiffness, sized ? "E/12*(e/(D-e))^3" : "E/(12*(SDR-1)^3)", ringStiffness(in.elasticModulus, ratio),
              "Chemkor (3.5)");
  if (material.minimumStrength.value > 0) report.lookup(minimumStrength, material.minimumStrength);
  if (in.pressure) {
    report.set(common::pressure, *in.pressure);
    report.step(hoopStress, sized ? "p*(D-e)/(2*e)" : "p*(SDR-1)/2", *in.pressure * (ratio - 1) / 2, "Chemkor (3.2)");
    check(pipe, rating, *in.pressure, report);
  } else if (rating.mop == 0) {
    report.skip(pressureCheck, pressureClass);
  }
  if (&material == &pvcU) assessPvc(in, rating, report);
  return rating;
}

std::vector<Series> seriesBeside(const Pipe& pipe, const Rating& rating, double elasticModulus, double density) {
  std::vector<Series> all;
  for (const Pipe* other : pipesOfDiameter(*pipe.material, pipe.outerDiameter)) {
    if (other->sdr == 0) continue;
    all.push_back({other->sdr, other->wall, other->pressureClass * rating.derating, other->massPerMetre(density),
                   ringStiffness(elasticModulus, other->outerDiameter / other->wall), other->name == pipe.name});
  }
  if (all.empty()) {
    for (const WallSeries& other : pipe.material->series) {
      all.push_back({other.sdr, 0, other.pressureClass * rating.derating, 0, ringStiffness(elasticModulus, other.sdr),
                     other.sdr == pipe.sdr});
    }
  }
  // A class that is given may have lowered the pipe's own.
  for (Series& series : all) {
    if (series.own && series.mop > rating.mop) series.mop = rating.mop;
  }
  return all;
}

std::vector<Point> deratingCurve(const Material& material, double nominal) {
  if (material.derating.points.empty()) return {};
  std::vector<Point> points{{0, nominal}};
  for (const Point& point : material.derating.points) {
    if (material.derating.stepped) points.push_back({points.back().x, nominal * point.y});
    points.push_back({point.x, nominal * point.y});
  }
  return points;
}

}  // namespace napor::rating
