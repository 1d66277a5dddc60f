#include <algorithm>

#include "base/constants.hpp"
#include "calculators/mains/group.hpp"
#include "methods/demand/fields.hpp"

namespace napor {
namespace {

constexpr Field evenVolume = number(Term{"evenVolume", Quantity::Volume, "V_even"}, 0, 1e8).byDefault(0);
constexpr Field storeys = number(Term{"storeys", Quantity::Count, "n"}, 1, 200).byDefault(1);
constexpr std::array fields{demand::volume.required(), demand::peakFactor.required(), evenVolume, storeys};

constexpr Term peakFlow{"peakFlow", Quantity::Flow, "Q_max"};
constexpr Term meanFlow{"meanFlow", Quantity::Flow, "Q_mean"};
constexpr Term minFlow{"minFlow", Quantity::Flow, "Q_min"};
constexpr Term requiredPressure{"requiredPressure", Quantity::Pressure, "p"};
constexpr Term nightPressure{"nightPressure", Quantity::Pressure, "p_min"};
constexpr Term freeHead{"freeHead", Quantity::Head, "h_free"};
constexpr auto outputs = terms(peakFlow, meanFlow, minFlow, requiredPressure, freeHead, nightPressure);

constexpr std::array checks{CheckSpec{Term{"service-pressure", Quantity::Pressure}, "TKP 5.4.3"}};
constexpr auto hourColumns = terms(demand::hourOfDay, Term{"demandShare", Quantity::Share}, demand::demand);
constexpr std::array tables{TableSpec{Term{"hours"}, hourColumns}};
constexpr auto example = std::to_array<Entry>({{"dailyVolume", 6000}, {"peakHourFactor", 1.5}, {"storeys", 5}});

void solve(Sheet& sheet) {
  const Day shares = demand::readShares(sheet);
  const double volume = sheet.number(demand::volume);
  const double even = sheet.number(evenVolume);
  const auto flowOf = [&](double share) { return (share * volume + even / hoursInDay) / hour; };
  for (std::size_t i = 0; i < shares.size(); ++i) {
    sheet.row(tables[0], {static_cast<double>(i), flowOf(shares[i]) * hour / (volume + even), flowOf(shares[i])});
  }
  const auto [least, most] = std::minmax_element(shares.begin(), shares.end());
  sheet.lookup(Term{"peakShare", Quantity::Share, "k_max"}, {*most, "TKP table 5.1"});
  sheet.lookup(Term{"troughShare", Quantity::Share, "k_min"}, {*least, "TKP table 5.1"});
  sheet.step(peakFlow, "(k_max*V_day+V_even/24)/3600", flowOf(*most), "TKP 5.3.3");
  sheet.step(meanFlow, "(V_day+V_even)/86400", flowOf(1.0 / hoursInDay), "TKP 5.3.3");
  sheet.step(minFlow, "(k_min*V_day+V_even/24)/3600", flowOf(*least), "TKP 5.3.3");

  const double height = sheet.number(storeys);
  const double pressure =
      sheet.step(requiredPressure, "100000+40000*(n-1)", pressureForStoreys(height, false), "TKP 5.4.2");
  sheet.step(freeHead, "p/9810", pressure / waterUnitWeight, mechanics);
  sheet.step(nightPressure, "100000+30000*(n-1)", pressureForStoreys(height, true), "TKP 5.4.2");
  sheet.atMost(checks[0], pressure, 0.6e6);
  sheet.remedy("boost-locally");
}

}  // namespace

constexpr Calculator waterDemandCalculator{.id = "water-demand",
                                           .fields = fields,
                                           .outputs = outputs,
                                           .checks = checks,
                                           .tables = tables,
                                           .example = example,
                                           .solve = solve};

}  // namespace napor
