"""The installed wheel on the built product, against NumPy and closed forms."""
import inspect
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import skrf
from numpy.testing import assert_allclose

import keila

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
DATA = EXAMPLES / "dipoles/data"
pytestmark = pytest.mark.filterwarnings("ignore::keila.KeilaWarning")


def gaussian(seed, *shape):
    return np.random.default_rng(seed).normal(size=(*shape, 2)).view(complex)[..., 0]


def test_a_planted_coupling_is_undone_on_a_grid_at_each_frequency():
    theta, phi = (each.ravel() for each in np.meshgrid(np.arange(0, 91, 5.0), np.arange(0, 360, 10.0)))
    places = 0.055 * np.array([(x, y) for y in range(2) for x in range(3)])
    u, v = np.sin(np.radians(theta)) * [np.cos(np.radians(phi)), np.sin(np.radians(phi))]
    element = np.stack([np.cos(np.radians(phi)), -np.sin(np.radians(phi))], -1) * np.cos(np.radians(theta))[:, None]
    hertz = np.array([2.9e9, 3e9])
    ideal = np.exp(2j * np.pi * hertz[:, None, None] / 299792458 * (places @ [u, v]))[..., None] * element
    coupling = np.eye(6) + 0.1 * gaussian(1, 2, 6, 6)
    measured = keila.Patterns(np.einsum("fmn,fndc->fmdc", coupling, ideal), hertz, theta, phi)
    feed = 1 + 0.1 * gaussian(2, 6)
    result = keila.compensate(measured, target=keila.Patterns(ideal, hertz, theta, phi), positions=places, feed=feed)
    assert_allclose(result.frequencies, hertz)
    assert_allclose(result["matrix"], np.linalg.inv(coupling), atol=1e-9)
    assert_allclose(result["feed"], feed @ np.linalg.inv(coupling), atol=1e-9)
    assert result._repr_png_().startswith(b"\x89PNG")


def test_networks_and_patterns_go_in_and_come_out():
    network = skrf.Network(str(DATA / "array.s6p"))
    network.s = (network.s + network.s.transpose(0, 2, 1)) / 2
    reflected = np.linalg.norm(network.s[0].sum(1)) ** 2 / 6
    assert keila.match(network)["reflectedPower"] == pytest.approx(reflected, rel=1e-12)
    sets = {name: keila.predict(DATA / "matched.csv", network=network, termination=load)["patterns"]
            for name, load in (("shorted", "short"), ("open", "open"))}
    found = keila.extract(matched=DATA / "matched.csv", **sets).network()
    assert_allclose(found.s, network.s, atol=1e-9)
    assert_allclose(found.f, network.f)
    assert_allclose(found.z0, 50)


def test_a_result_is_a_feed_whose_signs_are_not_applied_again():
    array = {"spacing": "0.3lambda", "reversed": "4-6"}
    corrected = keila.compensate(DATA / "matched.csv", **array)
    network = skrf.Network(str(DATA / "array.s6p"))
    reflected = (np.linalg.norm(network.s[0] @ corrected["feed"]) / np.linalg.norm(corrected["feed"])) ** 2
    assert keila.match(network, feed=corrected, **array)["reflectedPower"] == pytest.approx(reflected, rel=1e-12)


def test_a_bench_table_is_a_dict_of_columns():
    plan = keila.calibrate(plan=24, elements=6)["settings"]
    gains = gaussian(3, 6)
    read = (plan["re"] + 1j * plan["im"]).reshape(24, 6) @ gains
    found = keila.calibrate(settings=plan, readings={"beam": range(1, 25), "re": read.real, "im": read.imag})["gains"]
    assert_allclose(found / found[0], gains / gains[0], atol=1e-9)


@pytest.mark.parametrize("elements, samples", [(4, 50), (200, 3000)])
def test_least_squares_is_that_of_numpy(elements, samples):
    """The larger fit runs on Keila's OpenBLAS, beside NumPy's."""
    measured, target = gaussian(4, samples, elements).T, gaussian(5, elements, samples)
    weights = np.linspace(0.1, 1, samples)
    wanted = np.linalg.lstsq((measured * weights ** 0.5).T, (target * weights ** 0.5).T, rcond=None)[0].T
    assert_allclose(keila.least_squares(measured, target, weights), wanted, atol=1e-10)


def test_a_large_network_is_decomposed_beside_numpy():
    s = gaussian(6, 150, 150) / 50
    result = keila.match(skrf.Network(frequency=skrf.Frequency.from_f([1e9], unit="hz"), s=s[None], z0=50))
    assert result["worst.reflectedPower"] == pytest.approx(np.linalg.norm(s, 2) ** 2, rel=1e-10)
    assert not result.warnings


def test_bad_input_is_an_exception_with_keilas_message():
    with pytest.raises(keila.InputError, match="absent.csv"):
        keila.inspect("absent.csv")
    with pytest.raises(keila.InputError, match="0.3lambda"):
        keila.compensate(DATA / "matched.csv", spacing=0.3)
    with pytest.raises(keila.InputError, match="shape"):
        keila.independence(keila.Patterns(np.ones((2, 5)), 1e9, [0, 1, 2]))
    with pytest.raises(keila.InputError, match="NaN"):
        keila.independence(keila.Patterns([[1, np.nan]], 1e9, [0, 1]))
    with pytest.raises(TypeError, match="spaceing"):
        keila.compensate(spaceing="1mm")


def test_warnings_are_pythons():
    with pytest.warns(keila.KeilaWarning, match="Powers alone"):
        keila.calibrate(plan=4, elements=6)


def test_every_engine_has_a_signature_and_help():
    functions = [getattr(keila, name) for name in set(dir(keila)) - set(keila.__all__)]
    assert len(functions) > 25
    for function in functions:
        assert all(f"\n{name} : " in function.__doc__ for name in inspect.signature(function).parameters)


def test_the_example_leaves_feeds_and_a_chart(tmp_path):
    script = EXAMPLES / "python/correct_feeds.py"
    printed = subprocess.check_output([sys.executable, script, DATA / "matched.csv"], cwd=tmp_path, text=True)
    assert "Correlation: 0.99858" in printed
    assert sorted(os.listdir(tmp_path)) == ["feeds.csv", "patterns.png"]
