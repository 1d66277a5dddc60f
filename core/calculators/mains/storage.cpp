#include <algorithm>

#include "base/constants.hpp"
#include "calculators/mains/group.hpp"
#include "methods/demand/fields.hpp"

namespace napor {
namespace {

constexpr Field fromHour = number(Term{"fromHour", Quantity::Count}, 0, 23);
constexpr Field rate = number(Term{"relativeRate", Quantity::Number}, 0, 1e6);
constexpr std::array stepColumns{fromHour.required(), rate.required()};
constexpr Field schedule = list(Term{"schedule"}, stepColumns, hoursInDay);
constexpr Field ownDemand = list(Term{"demandSchedule"}, stepColumns, hoursInDay);
constexpr Field reserve = number(Term{"reserveVolume", Quantity::Volume, "V_reserve"}, 0, 1e8).byDefault(0);
constexpr std::array fields{demand::volume.required(), demand::peakFactor, schedule, reserve, ownDemand.more()};

constexpr Term regulatingShare{"regulatingShare", Quantity::Share, "k"};
constexpr Term regulatingVolume{"regulatingVolume", Quantity::Volume, "V"};
constexpr Term tankVolume{"tankVolume", Quantity::Volume, "V_total"};
constexpr Term peakSupply{"peakSupply", Quantity::Flow};
constexpr auto outputs = terms(regulatingVolume, regulatingShare, tankVolume, peakSupply);

/// `storedVolume` is at the end of the hour.
constexpr auto hourColumns =
    terms(demand::hourOfDay, demand::demand, Term{"supply", Quantity::Flow}, Term{"storedVolume", Quantity::Volume});
constexpr std::array tables{TableSpec{Term{"hours"}, hourColumns}};

constexpr auto example = std::to_array<Entry>({{"dailyVolume", 6000}, {"peakHourFactor", 1.5}});
constexpr auto exampleSchedule = std::to_array<Scalar>({5, 2, 21, 1});
constexpr std::array exampleLists{Calculator::ExampleList{"schedule", exampleSchedule}};

/// Each row holds until the next, and the last runs on past midnight. Even where there are no rows.
std::optional<Day> readSteps(Sheet& sheet, const Field& steps) {
  const std::span<const Row> rows = sheet.rows(steps);
  Day rates;
  rates.fill(rows.empty() ? 1 : rows.back().number(rate));
  double previous = -1;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const double from = rows[i].number(fromHour);
    if (from <= previous)
      return sheet.refuse(steps, "must-rise", {{"row", static_cast<double>(i + 1)}, {"column", fromHour.id}});
    std::fill(rates.begin() + static_cast<int>(from), rates.end(), rows[i].number(rate));
    previous = from;
  }
  if (*std::max_element(rates.begin(), rates.end()) < 1e-9) return sheet.refuse(steps, "never-runs");
  return sharesOf(rates);
}

void solve(Sheet& sheet) {
  if (!sheet.has(ownDemand) && !sheet.has(demand::peakFactor)) sheet.refuse(demand::peakFactor, "required");
  const std::optional<Day> supply = readSteps(sheet, schedule);
  const std::optional<Day> demand = sheet.has(ownDemand) ? readSteps(sheet, ownDemand) : demand::readShares(sheet);
  if (!supply || !demand) return;
  const double volume = sheet.number(demand::volume);
  const Day stored = storedShares(*supply, *demand);
  for (std::size_t i = 0; i < stored.size(); ++i) {
    sheet.row(tables[0],
              {static_cast<double>(i), (*demand)[i] * volume / hour, (*supply)[i] * volume / hour, stored[i] * volume});
  }
  const double share = sheet.lookup(regulatingShare, {*std::max_element(stored.begin(), stored.end()), "TKP 6.2.6"});
  sheet.step(regulatingVolume, "k*V_day", share * volume, "TKP 6.2.6");
  sheet.step(tankVolume, "V+V_reserve", share * volume + sheet.number(reserve), "TKP 6.2.3");
  sheet.set(peakSupply, *std::max_element(supply->begin(), supply->end()) * volume / hour);
}

}  // namespace

constexpr Calculator storageCalculator{.id = "storage",
                                       .fields = fields,
                                       .outputs = outputs,
                                       .tables = tables,
                                       .example = example,
                                       .exampleLists = exampleLists,
                                       .solve = solve};

}  // namespace napor
