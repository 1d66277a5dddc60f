#pragma once

#include "calculators/network/layout.hpp"
#include "designs/network_surge/model.hpp"
#include "designs/network_surge/terms.hpp"
#include "methods/simulation/fields.hpp"

/// What `network-surge` is given besides its network.
namespace napor::network_surge {

inline constexpr std::array wallColumns{layout::id.required(), wave::waveSpeed, section::pipe, rating::pressureClass};
inline constexpr Field waveSpeeds = list(Term{"waveSpeeds"}, wallColumns, network::mostLinks);

/// In the order of `Event::Kind`.
inline constexpr auto eventIds = std::to_array<std::string_view>(
    {"valve-closure", "valve-opening", "pump-trip", "pump-start", "demand-stop", "burst"});
inline constexpr Field event = simulation::event.among(eventIds);
inline constexpr Field at = text(Term{"at"}, 200).required();
inline constexpr Field valveNode = text(Term{"valveNode"}, 200);
inline constexpr Field startTime = number(Term{"startTime", Quantity::Time}, 0, 3600);
inline constexpr Field burstFlow = number(Term{"burstFlow", Quantity::Flow}, 1e-6, 100).usually(1e-4, 10);
inline constexpr Field firstStageShare = number(simulation::firstStageShare, 0.01, 0.99);
inline constexpr Field firstStageClosure = number(simulation::firstStageClosure, 0.01, 0.99);
inline constexpr std::array eventColumns{event,
                                         at,
                                         simulation::eventTime,
                                         burstFlow,
                                         valveNode,
                                         valve::kind.more(),
                                         startTime.more(),
                                         firstStageShare.more(),
                                         firstStageClosure.more(),
                                         simulation::pumpInertia.when({}, {}).more(),
                                         simulation::pumpSpeed.when({}, {}).more()};
inline constexpr Field events = list(eventList, eventColumns, 200);

/// In the order of `transient::Protection::Kind`, from its second.
inline constexpr auto protectionIds =
    std::to_array<std::string_view>({"air-vessel", "surge-tank", "relief-valve", "pump-bypass", "air-valve"});
inline constexpr Field protection = choice(simulation::protection, protectionIds).required();
inline constexpr std::array protectionColumns{protection,
                                              at,
                                              simulation::airVolume.when({}, {}),
                                              simulation::tankDiameter.when({}, {}).with(&Field::mandatory, false),
                                              simulation::setPressure.when({}, {}).with(&Field::mandatory, false),
                                              simulation::connectionBore.when({}, {}),
                                              simulation::inletBore.with(&Field::mandatory, false),
                                              simulation::outletBore.byDefault({}),
                                              simulation::vesselSize.when({}, {}).more(),
                                              simulation::inwardZeta.when({}, {}).more(),
                                              simulation::outwardZeta.when({}, {}).more()};
inline constexpr Field protections = list(Term{"protections"}, protectionColumns, 500);

inline constexpr auto demandModelIds = std::to_array<std::string_view>({"orifice", "fixed"});
inline constexpr Field demandModel = choice(Term{"demandModel"}, demandModelIds).byDefault("orifice");
inline constexpr Field timeStep = number(simulation::timeStep, 1e-5, 100);
inline constexpr Field probeNode = text(Term{"probeNode"}, 200);
inline constexpr Field pathFrom = text(Term{"pathFrom"}, 200);

/// A wave speed and a class for each pipe. Returns false if refused.
bool readWalls(Sheet& sheet, Input& in);

/// For a network whose steady state is known. Each returns false if refused.
bool readEvents(Sheet& sheet, Input& in);
bool readProtections(Sheet& sheet, Input& in);

/// The network, its steady state and all the rest. Empty if refused.
std::optional<Input> read(Sheet& sheet);

}  // namespace napor::network_surge
