#include <cmath>

#include "calculators/site/group.hpp"
#include "catalog/site_rules.hpp"
#include "methods/section/section.hpp"

namespace napor {
namespace {

constexpr auto seasonIds = std::to_array<std::string_view>({"summer", "winter"});

constexpr Field season = choice(Term{"season"}, seasonIds).byDefault("summer");
constexpr Field turn = number(Term{"turn", Quantity::Angle, "alpha"}, 0, 180);
constexpr Field radius = number(Term{"curveRadius", Quantity::Length, "R"}, 0.1, 1e6);
constexpr Field airTemperature = number(Term{"layingTemperature", Quantity::Temperature, "t_laying"}, -60, 60);
constexpr Field temperature = common::coldWaterTemperature.within(0, 45);
constexpr Field pipeLength =
    number(Term{"pipeLength", Quantity::Length, "l"}, 0.5, 24).byDefault(site::pipeLength, "Chemkor table 8.1");
constexpr Field spare = number(Term{"spareShare", Quantity::Share, "k_spare"}, 0, 1).byDefault(0);

constexpr std::array fields{section::material.among({materialIds.data(), 1}),
                            section::pipe,
                            section::outerDiameter,
                            section::wall,
                            common::length,
                            season,
                            airTemperature,
                            temperature,
                            turn,
                            radius,
                            spare,
                            pipeLength.more()};

constexpr Term insertionDepth{"insertionDepth", Quantity::Size, "l_insert"};
constexpr Term socketLength{"socketLength", Quantity::Size, "l_socket"};
constexpr Term leastRadius{"minBendingRadius", Quantity::Length, "R_min"};
constexpr Term greatestAngle{"maxJointAngle", Quantity::Angle, "alpha_max"};
constexpr Term jointRadius{"minJointRadius", Quantity::Length, "R_joints"};
constexpr Term endOffset{"endOffset", Quantity::Size, "f"};
constexpr Term jointCount{"jointCount", Quantity::Count, "n_joints"};
constexpr Term jointAngle{"jointAngle", Quantity::Angle, "alpha_joint"};
constexpr Term arcLength{"arcLength", Quantity::Length, "L_arc"};
constexpr Term pipeMovement{"pipeMovement", Quantity::Size, "Deltal"};
constexpr Term lineMovement{"lineMovement", Quantity::Size, "DeltaL"};
constexpr Term pipeCount{"pipeCount", Quantity::Count, "n"};
constexpr Term packCount{"packCount", Quantity::Count, "n_packs"};
constexpr Term pipesInPack{"pipesInPack", Quantity::Count, "n_pack"};
constexpr Term mass{"mass", Quantity::Mass, "M"};
constexpr auto outputs =
    terms(insertionDepth, socketLength, leastRadius, greatestAngle, jointRadius, endOffset, jointCount.maybe(),
          jointAngle.maybe(), arcLength.maybe(), pipeMovement.maybe(), lineMovement.maybe(), pipeCount.maybe(),
          pipesInPack.maybe(), packCount.maybe(), mass.maybe(), section::outerDiameter);

constexpr CheckSpec radiusCheck{Term{"curve-radius", Quantity::Length}, "Chemkor 5.3, 6.2"};
constexpr CheckSpec coldCheck{Term{"laying-frost", Quantity::Number}, "Chemkor 5.3"};
constexpr CheckSpec gapCheck{Term{"socket-gap", Quantity::Size}, geometry};
constexpr std::array checks{radiusCheck, coldCheck, gapCheck};

constexpr auto example = std::to_array<Entry>(
    {{"pipe", "pvc-u 160x6.2"}, {"length", 850}, {"season", "winter"}, {"layingTemperature", -4}, {"turn", 9}});

void showCurve(Sheet& sheet, double diameter, double length) {
  const double bent = sheet.step(leastRadius, "300*D", site::leastBendingRadius * diameter, "Chemkor 5.3");
  const double greatest = sheet.lookup(greatestAngle, {site::greatestJointAngle, "Chemkor 6.2"});
  const double jointed =
      sheet.step(jointRadius, "l/(2*sin(alpha_max*pi/360))", length / (2 * std::sin(radians(greatest) / 2)), geometry);
  sheet.step(endOffset, "l*sin(alpha_max*pi/180)", length * std::sin(radians(greatest)), geometry);
  if (const double angle = sheet.numberIfGiven(turn).value_or(0); angle > 0) {
    const double count = sheet.step(jointCount, {}, std::max(1.0, std::ceil(angle / greatest - 1e-9)), "Chemkor 6.2");
    sheet.step(jointAngle, "alpha/n_joints", angle / count, geometry);
    sheet.step(arcLength, "R_min*alpha*pi/180", bent * radians(angle), geometry);
  }
  if (const std::optional<double> wanted = sheet.numberIfGiven(radius)) {
    sheet.atLeast(radiusCheck, *wanted, std::min(bent, jointed));
    sheet.remedy("use-bends");
    if (!withinLimit(jointed, *wanted) && withinLimit(bent, *wanted)) sheet.advise("bend-the-pipe");
  }
}

void showMovement(Sheet& sheet, double length, double gap) {
  // Degrees of frost, since a ratio of temperatures in °C means nothing.
  constexpr double hardestFrost = 10;
  const std::optional<double> air = sheet.numberIfGiven(airTemperature);
  if (!air) return;
  const double strain = site::thermalExpansion * (sheet.number(temperature) - *air);
  sheet.step(pipeMovement, "0.00008*l*(t-t_laying)", strain * length, "Chemkor table 3.1");
  if (sheet.has(common::length))
    sheet.step(lineMovement, "0.00008*L*(t-t_laying)", strain * sheet.number(common::length), "Chemkor table 3.1");
  sheet.atMost(coldCheck, std::max(0.0, -*air), hardestFrost);
  sheet.remedy("wait-for-warmth");
  sheet.atMost(gapCheck, std::max(0.0, strain * length), gap);
  sheet.remedy("shorter-pipes", {{"length", strain > 0 ? gap / strain : length}});
  if (*air < 0 && sheet.word(season) == "summer") sheet.warn("frost-in-summer");
}

void showOrder(Sheet& sheet, const Pipe& pipe, const site::SocketSize& size, double length) {
  if (!sheet.has(common::length)) return;
  const double wanted = sheet.number(common::length) * (1 + sheet.number(spare));
  const double count = sheet.step(pipeCount, {}, std::max(1.0, std::ceil(wanted / length - 1e-9)), geometry);
  sheet.assume("length-is-laid-length");
  if (size.pipesInPack > 0) {
    sheet.lookup(pipesInPack, {static_cast<double>(size.pipesInPack), "Chemkor table 8.1"});
    sheet.step(packCount, "ceil(n/n_pack)", std::ceil(count / size.pipesInPack), geometry);
  }
  if (!pipe.hasWall()) return;
  const double perMetre = section::showMass(sheet, pipe);
  const double socket = site::socketMassOf(pipe);
  if (socket > 0) sheet.lookup(Term{"socketMass", Quantity::Mass, "m_socket"}, {socket, "Chemkor table 3.4"});
  sheet.step(mass, socket > 0 ? "n*(m*l+m_socket)" : "n*m*l", count * (perMetre * length + socket), geometry);
}

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::OuterDiameter);
  if (!pipe) return;
  const site::SocketSize* size = site::socketOf(*pipe);
  if (size == nullptr) {
    sheet.refuse(sheet.has(section::pipe) ? section::pipe : section::outerDiameter, "no-such-socket");
    return;
  }
  if (pipe->hasWall()) sheet.set(section::wall, pipe->wall);
  const bool winter = sheet.word(season) == "winter";
  const double inserted = sheet.lookup(
      insertionDepth, {(winter ? size->winterInsertion : size->summerInsertion) / 1000, "Chemkor table 5.1"});
  const double socket = sheet.lookup(socketLength, {size->socketLength / 1000, "Chemkor table 3.3"});
  const double length = sheet.number(pipeLength);
  showCurve(sheet, pipe->outerDiameter, length);
  showMovement(sheet, length, socket - inserted);
  showOrder(sheet, *pipe, *size, length);
}

}  // namespace

constexpr Calculator layingCalculator{
    .id = "laying", .fields = fields, .outputs = outputs, .checks = checks, .example = example, .solve = solve};

}  // namespace napor
