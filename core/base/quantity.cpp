#include "base/quantity.hpp"

#include <array>
#include <string>

#include "base/constants.hpp"
#include "base/text.hpp"

namespace napor {
namespace {

using D = Dimension;

// Exact by definition. Units of force use standard gravity, not the 9.81 of the methods.
constexpr double inch = 0.0254;
constexpr double foot = 0.3048;
constexpr double gallon = 231 * cube(inch);
constexpr double pound = 0.45359237;
constexpr double kilogramForce = 9.80665;
constexpr double poundForce = pound * kilogramForce;
constexpr double kilocalorie = 4186.8;
constexpr double btu = kilocalorie * pound * 5 / 9;
/// √(1 psi / 1 bar)
constexpr double rootOfPsi = 0.2625786985490;

constexpr auto units = std::to_array<Unit>({
    {"1", D::Ratio, 1, 1, "m/m м/м ft/ft"},
    {"%", D::Ratio, 1, 100, "ft/100ft cm/m см/м"},
    {"‰", D::Ratio, 1, 1000, "промилле permille"},
    {"m/km", D::Ratio, 1, 1000, "м/км ft/1000ft"},
    {"mm/m", D::Ratio, 1, 1000, "мм/м"},
    {"um", D::Length, 1, 1e6, "мкм"},
    {"mm", D::Length, 1, 1000, "мм"},
    {"cm", D::Length, 1, 100, "см"},
    {"m", D::Length, 1, 1, "м метр метра метров metre metres meter meters"},
    {"km", D::Length, 1000, 1, "км"},
    {"in", D::Length, inch, 1, "\" inch inches дюйм дюйма дюймов"},
    {"ft", D::Length, foot, 1, "' foot feet фут фута футов"},
    {"mi", D::Length, 5280 * foot, 1, "mile miles миля мили миль"},
    {"cm2", D::Area, 1, 1e4, "см2"},
    {"m2", D::Area, 1, 1, "м2 квм"},
    {"ft2", D::Area, square(foot), 1, "sqft фут2"},
    {"l", D::Volume, 1, 1000, "л"},
    {"m3", D::Volume, 1, 1, "м3 кубм"},
    {"ft3", D::Volume, cube(foot), 1, "cuft фут3"},
    {"yd3", D::Volume, cube(3 * foot), 1, "cuyd ярд3"},
    {"gal", D::Volume, gallon, 1, "гал"},
    {"l/s", D::Flow, 1, 1000, "л/с л/сек л/c lps l/sec dm3/s дм3/с"},
    {"l/min", D::Flow, 1, 60e3, "л/мин lpm"},
    {"l/h", D::Flow, 1, 1000 * hour, "л/ч л/час l/hr"},
    {"m3/s", D::Flow, 1, 1, "м3/с м3/сек м3/c кубм/с m3/sec"},
    {"m3/h", D::Flow, 1, hour, "м3/ч м3/час кубм/ч кубм/час m3/hr cmh"},
    {"m3/d", D::Flow, 1, 24 * hour, "м3/сут м3/сутки кубм/сут m3/day cmd"},
    {"gpm", D::Flow, gallon, 60, "gal/min usgpm гал/мин"},
    {"ft3/s", D::Flow, cube(foot), 1, "cfs фут3/с"},
    {"mgd", D::Flow, 1e6 * gallon, 24 * hour, "млнгал/сут"},
    {"m/s", D::Velocity, 1, 1, "м/с м/сек м/c m/sec"},
    {"ft/s", D::Velocity, foot, 1, "fps ft/sec фут/с"},
    {"m2/s", D::Viscosity, 1, 1, "м2/с"},
    {"mm2/s", D::Viscosity, 1, 1e6, "мм2/с"},
    {"cSt", D::Viscosity, 1, 1e6, "cst сст"},
    {"cm2/s", D::Viscosity, 1, 1e4, "см2/с st ст"},
    {"ft2/s", D::Viscosity, square(foot), 1, "фут2/с"},
    {"kg/m3", D::Density, 1, 1, "кг/м3"},
    {"g/cm3", D::Density, 1000, 1, "г/см3 t/m3 т/м3 kg/l кг/л"},
    {"lb/ft3", D::Density, pound, cube(foot), "pcf фунт/фут3"},
    {"Pa", D::Pressure, 1, 1, "pa па n/m2 н/м2"},
    {"kPa", D::Pressure, 1e3, 1, "kpa кпа kn/m2 кн/м2"},
    {"MPa", D::Pressure, 1e6, 1, "mpa мпа n/mm2 н/мм2"},
    {"GPa", D::Pressure, 1e9, 1, "gpa гпа"},
    {"bar", D::Pressure, 1e5, 1, "barg бар бара"},
    {"atm", D::Pressure, atmosphere, 1, "атм"},
    {"kgf/cm2", D::Pressure, 1e4 * kilogramForce, 1, "кгс/см2 кг/см2 kg/cm2 at ат ати"},
    {"kgf/mm2", D::Pressure, 1e6 * kilogramForce, 1, "кгс/мм2 кг/мм2 kg/mm2"},
    {"kgf/m2", D::Pressure, kilogramForce, 1, "кгс/м2 mmh2o ммводст"},
    {"tf/m2", D::Pressure, 1e3 * kilogramForce, 1, "тс/м2 т/м2 t/m2"},
    {"mH2O", D::Pressure, 1e3 * kilogramForce, 1, "mh2o mwc мводст мвст"},
    {"psi", D::Pressure, poundForce, square(inch), "psig lbf/in2"},
    {"ksi", D::Pressure, 1e3 * poundForce, square(inch), ""},
    {"psf", D::Pressure, poundForce, square(foot), "lbf/ft2 lb/ft2"},
    {"N/m3", D::UnitWeight, 1, 1, "n/m3 н/м3"},
    {"kN/m3", D::UnitWeight, 1e3, 1, "kn/m3 кн/м3"},
    {"tf/m3", D::UnitWeight, 1e3 * kilogramForce, 1, "тс/м3 т/м3 t/m3"},
    {"lbf/ft3", D::UnitWeight, poundForce, cube(foot), "pcf lb/ft3 фунт-сила/фут3"},
    {"N", D::Force, 1, 1, "n н"},
    {"kN", D::Force, 1e3, 1, "kn кн"},
    {"kgf", D::Force, kilogramForce, 1, "кгс"},
    {"tf", D::Force, 1e3 * kilogramForce, 1, "тс"},
    {"lbf", D::Force, poundForce, 1, "фунт-сила"},
    {"N/m", D::ForcePerLength, 1, 1, "n/m н/м"},
    {"kN/m", D::ForcePerLength, 1e3, 1, "kn/m кн/м"},
    {"kgf/m", D::ForcePerLength, kilogramForce, 1, "кгс/м"},
    {"lbf/ft", D::ForcePerLength, poundForce, foot, "фунт-сила/фут"},
    {"W", D::Power, 1, 1, "w вт"},
    {"kW", D::Power, 1e3, 1, "kw квт"},
    {"hp", D::Power, 550 * foot* poundForce, 1, ""},
    {"MW", D::Power, 1e6, 1, "mw мвт"},
    {"kcal/h", D::Power, kilocalorie, hour, "ккал/ч ккал/час"},
    {"Gcal/h", D::Power, 1e6 * kilocalorie, hour, "gcal/h гкал/ч гкал/час"},
    {"Btu/h", D::Power, btu, hour, "btu/h btu/hr btuh бте/ч"},
    {"s", D::Time, 1, 1, "sec с сек c"},
    {"min", D::Time, 60, 1, "мин"},
    {"h", D::Time, hour, 1, "hr hour hours ч час часа часов"},
    {"d", D::Time, 24 * hour, 1, "day days сут"},
    {"yr", D::Time, year, 1, "y year years г год года лет"},
    {"°C", D::Temperature, 1, 1, "°c c degc °с с ° град"},
    {"°F", D::Temperature, 5, 9, "°f f degf", 32},
    {"K", D::Temperature, 1, 1, "k к", zeroCelsius},
    {"°", D::Angle, 1, 1, "deg degree degrees град градус градуса градусов"},
    {"rad", D::Angle, 180, pi, "рад"},
    {"rpm", D::Rotation, 1, 60, "об/мин"},
    {"rev/s", D::Rotation, 1, 1, "об/с rps"},
    {"kg·m2", D::Inertia, 1, 1, "kgm2 кгм2"},
    {"lb·ft2", D::Inertia, pound* square(foot), 1, "lbft2 фунтфут2"},
    {"kg", D::Mass, 1, 1, "кг"},
    {"t", D::Mass, 1000, 1, "т"},
    {"lb", D::Mass, pound, 1, "фунт"},
    {"kg/m", D::MassPerLength, 1, 1, "кг/м"},
    {"lb/ft", D::MassPerLength, pound, foot, "фунт/фут"},
    {"m/s2", D::Acceleration, 1, 1, "м/с2"},
    {"ft/s2", D::Acceleration, foot, 1, "фут/с2"},
    {"kg/s", D::MassFlow, 1, 1, "кг/с кг/сек кг/c"},
    {"kg/h", D::MassFlow, 1, hour, "кг/ч кг/час kg/hr"},
    {"t/h", D::MassFlow, 1000, hour, "т/ч т/час t/hr"},
    {"lb/h", D::MassFlow, pound, hour, "lb/hr фунт/ч"},
    {"J/(kg·K)", D::HeatCapacity, 1, 1, "j/(kgk) дж/(кгк)"},
    {"kJ/(kg·K)", D::HeatCapacity, 1000, 1, "kj/(kgk) кдж/(кгк)"},
    {"Pa/m", D::DropPerLength, 1, 1, "pa/m па/м"},
    {"kPa/m", D::DropPerLength, 1000, 1, "kpa/m кпа/м"},
    {"mmH2O/m", D::DropPerLength, kilogramForce, 1, "mmh2o/m ммводст/м"},
    {"psi/100ft", D::DropPerLength, poundForce, 100 * foot* square(inch), "psi/100фут"},
    {"m3/h", D::Kv, 1, 1, "м3/ч м3/час кубм/ч m3/hr"},
    {"Cv", D::Kv, 60 * gallon, rootOfPsi, "cv"},
    {"Pa/(kg/s)2", D::Resistance, 1, 1, "pa/(kg/s)2 па/(кг/с)2"},
    {"Pa/(kg/h)2", D::Resistance, square(hour), 1, "pa/(kg/h)2 па/(кг/ч)2"},
});

/// In the order of `Quantity`.
constexpr auto quantities = std::to_array<QuantityInfo>({
    {"number", D::None, "", "", "", "", ""},
    {"count", D::None, "", "", "", "", ""},
    {"share", D::Ratio, "1", "%", "%", "%", "% 1"},
    {"gradient", D::Ratio, "1", "m/km", "mm/m", "‰", "m/km mm/m ‰ % 1"},
    {"size", D::Length, "m", "mm", "mm", "in", "mm cm m in"},
    {"length", D::Length, "m", "m", "m", "ft", "m km cm mm ft in mi"},
    {"head", D::Length, "m", "m", "m", "ft", "m cm ft"},
    {"area", D::Area, "m2", "m2", "m2", "ft2", "m2 cm2 ft2"},
    {"volume", D::Volume, "m3", "m3", "m3", "yd3", "m3 l ft3 yd3 gal"},
    {"flow", D::Flow, "m3/s", "l/s", "m3/h", "gpm", "l/s m3/h m3/d m3/s l/min l/h gpm ft3/s mgd"},
    {"velocity", D::Velocity, "m/s", "m/s", "m/s", "ft/s", "m/s ft/s"},
    {"viscosity", D::Viscosity, "m2/s", "mm2/s", "cSt", "cSt", "mm2/s cSt m2/s cm2/s ft2/s"},
    {"density", D::Density, "kg/m3", "kg/m3", "kg/m3", "lb/ft3", "kg/m3 g/cm3 lb/ft3"},
    {"pressure", D::Pressure, "Pa", "MPa", "kgf/cm2", "psi", "MPa kPa Pa bar kgf/cm2 atm mH2O psi"},
    {"load", D::Pressure, "Pa", "kPa", "tf/m2", "psf", "kPa MPa Pa tf/m2 kgf/cm2 psf psi"},
    {"stress", D::Pressure, "Pa", "MPa", "kgf/cm2", "psi", "MPa GPa Pa kgf/cm2 kgf/mm2 psi ksi"},
    {"unit-weight", D::UnitWeight, "N/m3", "kN/m3", "tf/m3", "lbf/ft3", "kN/m3 N/m3 tf/m3 lbf/ft3"},
    {"force", D::Force, "N", "kN", "tf", "lbf", "kN N tf kgf lbf"},
    {"force-per-length", D::ForcePerLength, "N/m", "kN/m", "kgf/m", "lbf/ft", "kN/m N/m kgf/m lbf/ft"},
    {"power", D::Power, "W", "kW", "kW", "hp", "kW W hp"},
    {"time", D::Time, "s", "s", "s", "s", "s min h"},
    {"lifetime", D::Time, "s", "yr", "yr", "yr", "yr d h"},
    {"temperature", D::Temperature, "°C", "°C", "°C", "°F", "°C °F K"},
    {"angle", D::Angle, "°", "°", "°", "°", "° rad"},
    {"rotation", D::Rotation, "rev/s", "rpm", "rpm", "rpm", "rpm rev/s"},
    {"inertia", D::Inertia, "kg·m2", "kg·m2", "kg·m2", "lb·ft2", "kg·m2 lb·ft2"},
    {"mass", D::Mass, "kg", "kg", "kg", "lb", "kg t lb"},
    {"mass-per-length", D::MassPerLength, "kg/m", "kg/m", "kg/m", "lb/ft", "kg/m lb/ft"},
    {"slope", D::Ratio, "1", "‰", "‰", "%", "‰ % 1 mm/m"},
    {"fill", D::Ratio, "1", "1", "1", "1", "1 %"},
    {"level", D::Length, "m", "m", "m", "ft", "m ft"},
    {"shear", D::Pressure, "Pa", "Pa", "Pa", "psf", "Pa psf"},
    {"acceleration", D::Acceleration, "m/s2", "m/s2", "m/s2", "ft/s2", "m/s2 ft/s2"},
    {"mass-flow", D::MassFlow, "kg/s", "kg/h", "kg/h", "lb/h", "kg/h kg/s t/h lb/h"},
    {"heat", D::Power, "W", "W", "kcal/h", "Btu/h", "W kW MW kcal/h Gcal/h Btu/h"},
    {"heat-capacity", D::HeatCapacity, "J/(kg·K)", "J/(kg·K)", "J/(kg·K)", "J/(kg·K)", "J/(kg·K) kJ/(kg·K)"},
    {"drop", D::Pressure, "Pa", "Pa", "Pa", "psi", "Pa kPa MPa bar kgf/m2 kgf/cm2 mH2O psi"},
    {"drop-per-length", D::DropPerLength, "Pa/m", "Pa/m", "Pa/m", "psi/100ft", "Pa/m kPa/m mmH2O/m psi/100ft"},
    {"kv", D::Kv, "m3/h", "m3/h", "m3/h", "Cv", "m3/h Cv"},
    {"resistance", D::Resistance, "Pa/(kg/s)2", "Pa/(kg/h)2", "Pa/(kg/h)2", "Pa/(kg/h)2", "Pa/(kg/h)2 Pa/(kg/s)2"},
    {"chainage", D::Length, "m", "m", "m", "ft", "m km ft mi"},
    {"leakage", D::Flow, "m3/s", "l/min", "l/min", "gpm", "l/min l/h l/s gpm"},
    {"small-volume", D::Volume, "m3", "l", "l", "gal", "l m3 gal"},
    {"duration", D::Time, "s", "min", "min", "min", "min h s"},
});
static_assert(quantities.size() == static_cast<std::size_t>(Quantity::Duration) + 1);

}  // namespace

std::span<const Unit> allUnits() { return units; }
std::span<const QuantityInfo> allQuantities() { return quantities; }
const QuantityInfo& infoOf(Quantity quantity) { return quantities[static_cast<std::size_t>(quantity)]; }

const Unit* findUnit(std::string_view folded, Quantity quantity) {
  const std::string written = without(folded, " .^*");
  // A head is often written with the name of its liquid.
  const bool namesLiquid = quantity == Quantity::Head && listsWord("мводст мвст mh2o mwc", written);
  const std::string_view spelling = namesLiquid ? "m" : std::string_view(written);
  const Dimension dimension = infoOf(quantity).dimension;
  for (const Unit& unit : units) {
    if (unit.dimension == dimension && (unit.id == spelling || listsWord(unit.spellings, spelling))) return &unit;
  }
  return nullptr;
}

}  // namespace napor
