#include "methods/laying/laying.hpp"

#include <algorithm>
#include <cmath>

#include "methods/section/section.hpp"

namespace napor::laying {
namespace {

constexpr Source socketTable{"Chemkor table 3.3"};
constexpr Source expansionTable{"Chemkor table 3.1"};
/// Degrees of frost, since a ratio of temperatures in °C means nothing.
constexpr double hardestFrost = 10;

double countOf(double share) { return std::max(1.0, std::ceil(share - 1e-9)); }

/// Returns the least length in which the turn can be made, by joints or by bending.
double makeTurn(const Input& in, double bentRadius, Report& report) {
  report.set(turn, in.turn);
  const double count = report.step(jointCount, {}, countOf(in.turn / site::greatestJointAngle), "Chemkor 6.2");
  report.step(jointAngle, "alpha/n_joints", in.turn / count, geometry);
  const double bent = report.step(arcLength, "R_min*alpha*pi/180", bentRadius * radians(in.turn), geometry);
  return in.radius ? *in.radius * radians(in.turn) : std::min(bent, (count - 1) * in.pipeLength);
}

void checkCurve(const Input& in, Report& report) {
  const double bent =
      report.step(leastRadius, "300*D", site::leastBendingRadius * in.pipe->outerDiameter, "Chemkor 5.3");
  const double greatest = radians(report.lookup(greatestAngle, {site::greatestJointAngle, "Chemkor 6.2"}));
  const double jointed =
      report.step(jointRadius, "l/(2*sin(alpha_max*pi/360))", in.pipeLength / (2 * std::sin(greatest / 2)), geometry);
  report.step(endOffset, "l*sin(alpha_max*pi/180)", in.pipeLength * std::sin(greatest), geometry);
  const double needed = in.turn > 0 ? makeTurn(in, bent, report) : 0;
  if (in.radius) {
    report.atLeast(radiusCheck, *in.radius, std::min(bent, jointed));
    report.remedy("use-bends");
    if (!withinLimit(jointed, *in.radius) && withinLimit(bent, *in.radius)) {
      report.advise("bend-the-pipe");
      report.condition("bend-the-pipe");
    }
  }
  if (in.turn > 0 && in.length) {
    report.atMost(arcCheck, needed, *in.length);
    report.remedy("use-bends");
  }
}

/// The play of a spigot in its socket, m.
struct Joint {
  /// Inwards, to the socket's seat.
  double gap = 0;
  /// Outwards, until the chamfer meets the ring.
  double reach = 0;
  /// How far one side draws out at the greatest turn.
  double byTurn = 0;
  /// The strain by which a pipe shortens as the pressure of its class widens it.
  double pressureStrain = 0;
};

Joint makeJoint(const Input& in, Report& report) {
  const site::SocketSize& size = *in.socket;
  const double inserted = report.lookup(
      insertionDepth, {(in.winter ? size.winterInsertion : size.summerInsertion) / 1000, "Chemkor table 5.1"});
  const double socket = report.lookup(socketLength, {size.socketLength / 1000, socketTable});
  const double mouth = report.lookup(Term{"socketMouth", Quantity::Size, "l_1"}, {size.mouth / 1000, socketTable});
  const double chamfer = report.lookup(Term{"chamfer", Quantity::Size, "a"}, {size.chamfer / 1000, socketTable});
  // The table has the groove's depth and not its width, which is taken as twice the depth.
  const double groove =
      report.step(Term{"grooveWidth", Quantity::Size, "b"}, {}, size.grooveWidening / 1000, ourChoice);
  const double designStress = pvcU.minimumStrength.value / pvcU.designFactor.value;
  return {socket - inserted, report.step(sealReach, "l_insert-l_1-b-a", inserted - mouth - groove - chamfer, geometry),
          in.pipe->outerDiameter * std::sin(radians(site::greatestJointAngle)),
          pvcU.poisson.value * designStress / pvcU.elasticModulus.value};
}

void checkMovement(const Input& in, const Joint& joint, double air, Report& report) {
  report.set(airTemperature, air);
  const double strain = site::thermalExpansion * (in.temperature - air);
  const double growth = report.step(pipeMovement, "0.00008*l*(t-t_laying)", strain * in.pipeLength, expansionTable);
  if (in.length) report.step(lineMovement, "0.00008*L*(t-t_laying)", strain * *in.length, expansionTable);
  report.atMost(coldCheck, std::max(0.0, -air), hardestFrost);
  report.remedy("wait-for-warmth");
  if (!report.atMost(gapCheck, std::max(0.0, growth), joint.gap)) {
    report.remedy("shorter-pipes", {{"length", joint.gap / strain}});
  }
  if (air < 0 && !in.winter) report.warn("frost-in-summer");

  // Whatever its usual temperature, the water in a main may come near 0 °C.
  const double shortening = site::thermalExpansion * std::max(air, 0.0) + joint.pressureStrain;
  const double drawn = report.step(withdrawal, "(0.00008*max(t_laying,0)+0.0015)*l+D*sin(alpha_max*pi/180)",
                                   shortening * in.pipeLength + joint.byTurn, ourChoice);
  report.atMost(sealCheck, drawn, joint.reach);
  report.remedy("shorter-or-cooler", {{"length", (joint.reach - joint.byTurn) / shortening}});
}

/// With no air temperature, the span of those at which the checks of movement pass.
void relyOnWeather(const Input& in, const Joint& joint, Report& report) {
  const double perKelvin = site::thermalExpansion * in.pipeLength;
  const double coldest = std::max(-hardestFrost, in.temperature - joint.gap / perKelvin);
  const double leftForCooling = joint.reach - joint.byTurn - joint.pressureStrain * in.pipeLength;
  const double warmest = std::min(airTemperature.max, leftForCooling / perKelvin);
  if (coldest <= warmest) {
    report.condition("laid-between", {{"min", coldest}, {"max", warmest}});
  } else {
    report.skip(sealCheck, airTemperature);
  }
}

void order(const Input& in, double length, Report& report) {
  const double count = report.step(pipeCount, {}, countOf(length * (1 + in.spareShare) / in.pipeLength), geometry);
  report.assume("length-is-laid-length");
  if (const double inPack = in.socket->pipesInPack; inPack > 0) {
    report.lookup(pipesInPack, {inPack, "Chemkor table 8.1"});
    report.step(packCount, "ceil(n/n_pack)", std::ceil(count / inPack), geometry);
  }
  if (!in.pipe->hasWall()) return;
  report.set(section::wall, in.pipe->wall);
  const double perMetre = section::massOf(*in.pipe, std::nullopt, report);
  const double socket = site::socketMassOf(*in.pipe);
  if (socket > 0) report.lookup(Term{"socketMass", Quantity::Mass, "m_socket"}, {socket, "Chemkor table 3.4"});
  report.step(mass, socket > 0 ? "n*(m*l+m_socket)" : "n*m*l", count * (perMetre * in.pipeLength + socket), geometry);
}

}  // namespace

void assess(const Input& in, Report& report) {
  report.set(section::outerDiameter, in.pipe->outerDiameter);
  report.set(pipeLength, in.pipeLength);
  report.set(common::temperature, in.temperature);
  if (in.length) report.set(common::length, *in.length);

  const Joint joint = makeJoint(in, report);
  checkCurve(in, report);
  if (in.airTemperature) {
    checkMovement(in, joint, *in.airTemperature, report);
  } else {
    relyOnWeather(in, joint, report);
  }
  if (in.length) order(in, *in.length, report);
}

}  // namespace napor::laying
