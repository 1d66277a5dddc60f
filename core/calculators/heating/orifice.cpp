#include "base/constants.hpp"
#include "calculators/heating/group.hpp"
#include "calculators/heating/presets.hpp"
#include "methods/section/section.hpp"

namespace napor {
namespace {

constexpr Source clause{"Heating (2.8)"};
constexpr double usualTemperature = 70;

constexpr auto fields = join(std::array{carrier::massFlow, carrier::pressureDrop, presets::orificeBore, section::bore,
                                        presets::minOrifice.more(), carrier::flow.more()},
                             carrier::throttledFields);

constexpr auto outputs = terms(presets::orificeBore, carrier::pressureDrop, carrier::massFlow);

constexpr CheckSpec cloggingCheck{Term{"clogging", Quantity::Size}, ourChoice};
constexpr CheckSpec fitCheck{Term{"orifice-fits", Quantity::Size}, geometry};
constexpr std::array checks{cloggingCheck, fitCheck};

constexpr auto example = std::to_array<Entry>({{"massFlow", 300 / hour}, {"pressureDrop", 5000}, {"bore", 0.0212}});

void check(Sheet& sheet, double opening) {
  const double least = sheet.number(presets::minOrifice);
  sheet.atLeast(cloggingCheck, opening, least);
  sheet.remedy("plates-in-series", {{"count", std::ceil(square(square(least / opening)))}});
  const std::optional<double> bore = sheet.numberIfGiven(section::bore);
  if (!bore) return;
  const bool fits = sheet.atMost(fitCheck, opening, *bore);
  sheet.remedy("no-plate");
  if (fits && opening > heating::widestSoundOrifice * *bore) sheet.warn("orifice-wide");
}

void solve(Sheet& sheet) {
  const int given = static_cast<int>(carrier::flowGiven(sheet)) + static_cast<int>(sheet.has(carrier::pressureDrop)) +
                    static_cast<int>(sheet.has(presets::orificeBore));
  if (given != 2) {
    sheet.refuse(sheet.has(carrier::pressureDrop) ? presets::orificeBore : carrier::pressureDrop, "give-two",
                 {{"fields", "massFlow pressureDrop orificeBore"}});
    return;
  }
  double flow = sheet.numberIfGiven(carrier::massFlow).value_or(0);
  double relative = 1;
  bool glycol = false;
  if (sheet.has(carrier::flow) || sheet.has(carrier::heatLoad) || sheet.word(carrier::fluid) != "water") {
    const std::optional<carrier::Stream> stream = carrier::readStream(sheet, usualTemperature);
    if (!stream) return;
    flow = stream->massFlow;
    relative = stream->liquid.relativeDensity;
    glycol = carrier::showRelativeDensity(sheet, stream->coolant, stream->liquid);
  }
  const std::optional<double> drop = sheet.numberIfGiven(carrier::pressureDrop);
  double opening = sheet.numberIfGiven(presets::orificeBore).value_or(0);
  if (!drop) {
    sheet.step(carrier::pressureDrop,
               glycol ? "(3600*G)^2*(0.00354/d_orifice)^4/s" : "(3600*G)^2*(0.00354/d_orifice)^4",
               heating::orificeDrop(opening, flow, relative), clause);
  } else if (opening == 0) {
    opening = sheet.step(presets::orificeBore,
                         glycol ? "0.00354*((3600*G)^2/(s*Deltap))^0.25" : "0.00354*((3600*G)^2/Deltap)^0.25",
                         heating::orificeBoreFor(flow, *drop, relative), clause);
  } else {
    sheet.step(carrier::massFlow,
               glycol ? "(d_orifice/0.00354)^2*sqrt(s*Deltap)/3600" : "(d_orifice/0.00354)^2*sqrt(Deltap)/3600",
               std::sqrt(*drop / heating::orificeDrop(opening, 1, relative)), clause);
  }
  check(sheet, opening);
}

}  // namespace

constexpr Calculator orificeCalculator{
    .id = "orifice", .fields = fields, .outputs = outputs, .checks = checks, .example = example, .solve = solve};

}  // namespace napor
