#include "methods/demand/demand.hpp"

#include <algorithm>
#include <numeric>

#include "base/constants.hpp"
#include "catalog/hourly_demand.hpp"
#include "methods/demand/fields.hpp"

namespace napor::demand {
namespace {

constexpr double meanShare = 1.0 / hoursInDay;
/// Pa. TKP 5.4.2 and 5.4.3.
constexpr double oneStorey = 0.1e6;
constexpr double perStorey = 0.04e6;
constexpr double perStoreyAtNight = 0.03e6;
constexpr double greatestPressure = 0.6e6;

/// Midway between two, the more uneven.
std::size_t nearestColumn(double factor) {
  const auto& factors = hourly::peakFactors;
  std::size_t column = 0;
  while (column + 1 < factors.size() && withinLimit((factors[column] + factors[column + 1]) / 2, factor)) ++column;
  return column;
}

Day stretchedDay(std::size_t column, double factor) {
  Day shares{};
  for (std::size_t i = 0; i < shares.size(); ++i) shares[i] = hourly::percentages[i][column];
  // The column for 1.4 adds up to 100.2.
  shares = sharesOf(shares);
  if (factor == hourly::peakFactors[column]) return shares;
  // Columns peak at different hours, so a blend of two would flatten the peak. No stretch takes an hour below zero.
  const double stretch = (factor - 1) * meanShare / (*std::max_element(shares.begin(), shares.end()) - meanShare);
  for (double& share : shares) share = meanShare + stretch * (share - meanShare);
  return shares;
}

void checkPressure(double height, Report& report) {
  report.set(storeys, height);
  const double pressure =
      report.step(requiredPressure, "100000+40000*(n-1)", oneStorey + (height - 1) * perStorey, "TKP 5.4.2");
  report.step(freeHead, "p/9810", pressure / waterUnitWeight, mechanics);
  report.step(nightPressure, "100000+30000*(n-1)", oneStorey + (height - 1) * perStoreyAtNight, "TKP 5.4.2");
  report.atMost(pressureCheck, pressure, greatestPressure);
  report.remedy("boost-locally");
}

}  // namespace

Day sharesOf(Day weights) {
  const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
  for (double& weight : weights) weight /= sum;
  return weights;
}

Day typicalDay(double factor, Report& report) {
  report.advise("typical-day");
  return stretchedDay(nearestColumn(factor), factor);
}

Day otherTypicalDay(double factor) {
  const std::size_t nearest = nearestColumn(factor);
  const double listed = hourly::peakFactors[nearest];
  if (factor == listed) return stretchedDay(nearest, factor);
  return stretchedDay(factor > listed ? nearest + 1 : nearest - 1, factor);
}

Day assess(const Input& in, Report& report) {
  report.set(volume, in.volume);
  report.set(evenVolume, in.evenVolume);
  Day day = typicalDay(in.peakFactor, report);
  const auto flowOf = [&](double share) { return (share * in.volume + in.evenVolume / hoursInDay) / hour; };
  const double least = *std::min_element(day.begin(), day.end());
  const double most = *std::max_element(day.begin(), day.end());
  report.lookup(Term{"peakShare", Quantity::Share, "k_max"}, {most, "TKP table 5.1"});
  report.lookup(Term{"troughShare", Quantity::Share, "k_min"}, {least, "TKP table 5.1"});
  report.step(peakFlow, "(k_max*V_day+V_even/24)/3600", flowOf(most), "TKP 5.3.3");
  report.step(meanFlow, "(V_day+V_even)/86400", flowOf(meanShare), "TKP 5.3.3");
  report.step(minFlow, "(k_min*V_day+V_even/24)/3600", flowOf(least), "TKP 5.3.3");
  checkPressure(in.storeys, report);
  for (double& share : day) share = flowOf(share);
  return day;
}

}  // namespace napor::demand
