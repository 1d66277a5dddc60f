#include "methods/demand/demand.hpp"

#include <algorithm>
#include <numeric>

#include "base/table.hpp"
#include "catalog/hourly_demand.hpp"

namespace napor {

Day sharesOf(Day weights) {
  const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
  for (double& weight : weights) weight /= sum;
  return weights;
}

Day hourlyShares(double peakFactor) {
  Day percentages{};
  for (std::size_t hour = 0; hour < percentages.size(); ++hour) {
    std::array<Point, hourly::peakFactors.size()> row;
    for (std::size_t i = 0; i < row.size(); ++i) row[i] = {hourly::peakFactors[i], hourly::percentages[hour][i]};
    percentages[hour] = interpolate(row, peakFactor);
  }
  // The column for 1.4 adds up to 100.2.
  return sharesOf(percentages);
}

Day storedShares(const Day& supply, const Day& demand) {
  Day stored{};
  double balance = 0;
  for (std::size_t hour = 0; hour < stored.size(); ++hour) stored[hour] = balance += supply[hour] - demand[hour];
  const double lowest = *std::min_element(stored.begin(), stored.end());
  for (double& share : stored) share -= lowest;
  return stored;
}

}  // namespace napor
