#include "calculators/sewer/group.hpp"
#include "methods/section/section.hpp"
#include "methods/wheel/wheel.hpp"

namespace napor {
namespace {

constexpr Field wheelForce = number(Term{"wheelForce", Quantity::Force, "G"}, 1, 5e6);
constexpr auto fields =
    join(section::anyPipeFields, std::array{common::cover.within(0.1, 30).required(), wheelForce.required()});

constexpr Term trafficPressure{"trafficPressure", Quantity::Load, "q_traffic"};
constexpr Term lineLoad{"liveLoad", Quantity::ForcePerLength, "G_D"};
constexpr Term spreadPressure{"spreadPressure", Quantity::Load, "q"};
constexpr Term impactFactor{"impactFactor", Quantity::Number, "I_f"};
constexpr Term oneWheelShare{"oneWheelShare", Quantity::Number, "C_1"};
constexpr Term twoLorriesShare{"twoLorriesShare", Quantity::Number, "C_2"};
constexpr Term spreadLength{"spreadLength", Quantity::Length, "L_1"};
constexpr Term spreadWidth{"spreadWidth", Quantity::Length, "L_2"};

constexpr auto outputs = terms(trafficPressure, lineLoad, spreadPressure, impactFactor, oneWheelShare,
                               twoLorriesShare.maybe(), spreadLength, spreadWidth, section::outerDiameter);
constexpr auto series = terms(common::cover, trafficPressure);
constexpr auto example = std::to_array<Entry>({{"pipe", "prokan-sn8 dn400"}, {"cover", 1.2}, {"wheelForce", 60e3}});

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::OuterDiameter);
  if (!pipe) return;
  const double cover = sheet.number(common::cover);
  const double force = sheet.number(wheelForce);
  const WheelLoad load = wheelLoadOn(pipe->outerDiameter, cover, force);
  const bool twoLorries = cover >= twoLorriesFrom;

  sheet.set(Term{"cover", Quantity::Length, "H"}, cover);
  sheet.step(Term{"outerRadius", Quantity::Size, "r"}, "D/2", pipe->outerDiameter / 2, geometry);
  sheet.step(impactFactor, "min(0.5,max(0,0.776-0.436*H))", load.impactFactor, "ProKan (П.Б.1)");
  sheet.step(oneWheelShare,
             "1-2/pi*asin(H*sqrt(r^2+H^2+0.25)/sqrt((r^2+H^2)*(H^2+0.25)))"
             "+r*H*(1/(r^2+H^2)+1/(H^2+0.25))/(pi*sqrt(r^2+H^2+0.25))",
             load.oneWheelShare, "ProKan (П.Б.2)");
  if (twoLorries) {
    sheet.step(twoLorriesShare, "3*D/(pi*H^2)*((H/sqrt(H^2+0.5^2))^5+(H/sqrt(H^2+2.3^2))^5)", load.twoLorriesShare,
               "ProKan (П.Б.3)");
  }
  sheet.step(lineLoad, twoLorries ? "max(C_1,C_2)*G*(1+I_f)" : "C_1*G*(1+I_f)", load.lineLoad, "ProKan (П.Б.1)");
  sheet.lookup(Term{"dynamicFactor", Quantity::Number, "I_F"}, {load.dynamicFactor, "ProKan (П.Б.4)"});
  sheet.step(spreadLength, "0.25+1.75*H", load.spreadLength, "ProKan (П.Б.5)");
  const bool merged = cover >= printsMergeFrom;
  sheet.step(spreadWidth, merged ? "(13.31+1.75*H)/8" : "0.5+1.75*H", load.spreadWidth,
             merged ? "ProKan (П.Б.7)" : "ProKan (П.Б.6)");
  sheet.step(spreadPressure, "G*I_F/(L_1*L_2)", load.spreadPressure, "ProKan (П.Б.4)");
  sheet.step(trafficPressure, "max(G_D/D,q)", load.pressure, ourChoice);
  sheet.assume("greater-of-two-methods");

  std::vector<Point> curve;
  constexpr int points = 80;
  const double least = std::min(0.5, cover);
  for (int i = 0; i <= points; ++i) {
    const double depth = least + (std::max(4.0, 1.2 * cover) - least) * i / points;
    curve.push_back({depth, wheelLoadOn(pipe->outerDiameter, depth, force).pressure});
  }
  sheet.curve(common::cover, trafficPressure, curve);
}

}  // namespace

constexpr Calculator wheelLoadCalculator{
    .id = "wheel-load", .fields = fields, .outputs = outputs, .series = series, .example = example, .solve = solve};

}  // namespace napor
