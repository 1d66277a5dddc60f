#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "calculators/mains/group.hpp"
#include "methods/section/section.hpp"
#include "methods/venting/fields.hpp"

namespace napor {
namespace {

constexpr Field drainingVelocity = number(Term{"drainingVelocity", Quantity::Velocity, "v_1"}, 0, 50);
constexpr Field fillingVelocity = number(Term{"fillingVelocity", Quantity::Velocity, "v_2"}, 0, 50);
constexpr Field airShare = number(Term{"airShare", Quantity::Share, "m"}, 0, 0.2).byDefault(0.04, "TKP 7.2.5");
constexpr Field capacity = number(Term{"ventCapacity", Quantity::Flow, "Q_air"}, 1e-6, 1000);
constexpr Field ventBore = number(Term{"ventBore", Quantity::Size, "d_0"}, 0.0005, 0.1);
constexpr auto fields =
    join(section::fields, std::array{drainingVelocity.required(), fillingVelocity.required(), common::flow, capacity,
                                     common::pressure, ventBore, venting::airVelocity.more(), airShare.more()});

constexpr Term openingArea{"airValveArea", Quantity::Area, "F"};
constexpr Term airFlow{"airFlow", Quantity::Flow, "q"};
constexpr Term ventCount{"ventCount", Quantity::Count, "n"};
constexpr Term floatMass{"floatMass", Quantity::Mass, "G"};
constexpr auto outputs =
    terms(venting::opening, openingArea, airFlow.maybe(), ventCount.maybe(), floatMass.maybe(), section::bore);
constexpr auto example = std::to_array<Entry>({{"pipe", "ductile-iron 429x8.1"},
                                               {"drainingVelocity", 0.76},
                                               {"fillingVelocity", 0.3},
                                               {"flow", 0.15},
                                               {"ventCapacity", 0.004}});

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::Bore);
  if (!pipe) return;
  const double velocity =
      sheet.step(common::velocity, "max(v_1,v_2)",
                 std::max(sheet.number(drainingVelocity), sheet.number(fillingVelocity)), "TKP 8.7.12");
  sheet.step(openingArea, "pi*d_air^2/4", circleArea(venting::show(sheet, pipe->bore, velocity)), "TKP (8.77)");
  if (sheet.has(common::flow)) {
    const double air = sheet.step(airFlow, "m*Q", sheet.number(airShare) * sheet.number(common::flow), "TKP (7.4)");
    if (sheet.has(capacity))
      sheet.step(ventCount, {}, std::max(1.0, std::ceil(air / sheet.number(capacity) - 1e-9)), "TKP (7.4)");
  }
  if (sheet.has(common::pressure) && sheet.has(ventBore)) {
    sheet.step(floatMass, "p*pi*d_0^2/(4*10)", sheet.number(common::pressure) * circleArea(sheet.number(ventBore)) / 10,
               "TKP (7.2)");
  }
}

}  // namespace

constexpr Calculator airValveCalculator{
    .id = "air-valve", .fields = fields, .outputs = outputs, .example = example, .solve = solve};

}  // namespace napor
