//! Bad input gets a message that says what to do.

use super::{COURSEWORK, assert_says, create};
use crate::support::Home;

fn coursework_with(setting: &str) -> Vec<&str> {
    [&["solve"], &COURSEWORK[..], &["--set", setting]].concat()
}

#[test]
fn an_unknown_workbook_or_variant_is_answered_with_those_that_exist() {
    let home = Home::new();
    for (args, said) in [
        (&["cntu-cursework"][..], "Did you mean “cntu-coursework”?"),
        (&["physics"], "life-data"),
        (&["absent.yaml"], "no such file"),
        (&["cntu-coursework"], "--variant"),
        (&["cntu-coursework", "--variant", "21.1"], "from 1.1 to 20.5"),
        (&["cntu-coursework", "--variant", "6"], "from 1.1 to 20.5"),
        (&["life-data", "--variant", "1"], "no variants"),
    ] {
        for command in ["solve", "new"] {
            assert_says(&home.refused(&[&[command], args].concat()), &[said]);
        }
    }
    assert!(!home.path().join("works").exists());
}

#[test]
fn a_wrong_figure_is_named_with_its_input_and_gives_no_file() {
    let home = Home::new();
    for (setting, said) in [
        ("data.failures=5180 15O0 3680 4880", "15O0"),
        ("data.failures=5180 -1570 3680 4880", "1570"),
        ("data.failures=5000 5000 5000 5000 5000", "equal"),
        ("data.edges=1100 4100 2600 10100", "2600"),
        ("law.chosen=cauchy", "weibull"),
    ] {
        let key = setting.split('=').next().unwrap();
        let outcome = home.run(&coursework_with(setting));
        assert_eq!(outcome.status, Some(1), "{setting}");
        assert_says(&outcome.stderr, &[key, said]);
        assert_says(&outcome.stdout, &["CNTU coursework"]);

        home.refused(&[&coursework_with(setting)[..], &["-o", "report.txt"]].concat());
        home.refused(&[&["new"], &coursework_with(setting)[1..]].concat());
        assert_eq!(home.path().read_dir().unwrap().count(), 0);
    }
}

#[test]
fn a_setting_that_no_step_asks_for_is_refused_with_the_nearest_name() {
    let home = Home::new();
    for (setting, said) in [
        ("prognosis.gama=90", "“prognosis.gamma”"),
        ("prognoses.gamma=90", "“prognosis.gamma”"),
        ("gamma=90", "“prognosis.gamma”"),
        ("prognosis.zzz=90", "prognosis.age"),
        ("zzz.zzz=90", "series, histogram"),
        ("title.name=A", "title.student"),
    ] {
        let outcome = home.run(&coursework_with(setting));
        assert_eq!((outcome.status, outcome.stdout.as_str()), (Some(1), ""), "{setting}");
        assert_says(&outcome.stderr, &[said]);
    }
    assert_says(&home.refused(&["solve", "life-data", "--set", "data.failurs=1 2 3"]), &["“data.failures”"]);
}

#[test]
fn a_waiting_step_is_named_with_status_0() {
    let outcome = Home::new().run(&["solve", "life-data", "--set", "prognosis.gamma=90", "--format", "json"]);
    assert_eq!(outcome.status, Some(0));
    assert_says(&outcome.stderr, &["waiting: data.failures", "“prognosis.gamma” was not used"]);
    assert_eq!(serde_json::from_str::<serde_json::Value>(&outcome.stdout).unwrap()["waiting"][0], "data");
}

#[test]
fn a_data_file_is_named_in_its_refusal() {
    let home = Home::new();
    home.file("lives.txt", "120\n3O0\n410\n520\n");
    assert_says(&home.refused(&["solve", "life-data", "--data", "lives.txt"]), &["lives.txt", "3O0"]);
    assert_says(&home.refused(&["solve", "life-data", "--data", "absent.csv"]), &["absent.csv"]);
    assert_says(&home.refused(&["solve", "system", "--data", "lives.txt"]), &["--set"]);
}

#[test]
fn without_a_terminal_the_screen_says_to_use_solve() {
    let home = Home::new();
    create(&home, "trial", &COURSEWORK);
    for args in [&[][..], &["open", "trial"]] {
        assert_says(&home.refused(args), &["relbook solve"]);
    }
    assert_says(&home.refused(&["open", "trail"]), &["Did you mean “trial”?"]);
}
