<?xml version="1.0" encoding="UTF-8"?>
<!-- Completes the products that the p2 director has laid out, and packs them. -->
<project name="assemble" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <dirname property="here" file="${ant.file.assemble}"/>
  <property name="root" location="${here}/../.."/>
  <property name="products" location="${here}/target/products"/>
  <property name="archives" location="${root}/target/packages"/>
  <tstamp><format property="build" pattern="yyyyMMddHHmmss"/></tstamp>

  <!-- Runs its body for each product and platform that was built. -->
  <macrodef name="each-platform">
    <attribute name="target"/>
    <sequential>
      <one-platform target="@{target}" name="linux-x86_64" path="linux/gtk/x86_64" script="keila"/>
      <one-platform target="@{target}" name="windows-x86_64" path="win32/win32/x86_64" script="keila.cmd"/>
      <one-platform target="@{target}" name="macos-aarch64" path="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" script="keila"/>
    </sequential>
  </macrodef>

  <macrodef name="one-platform">
    <attribute name="target"/>
    <attribute name="name"/>
    <attribute name="path"/>
    <attribute name="script"/>
    <sequential>
      <local name="built"/>
      <available property="built" file="${products}/keila/@{path}/plugins"/>
      <antcall target="@{target}" if:set="built">
        <param name="product" value="keila"/>
        <param name="platform" value="@{name}"/>
        <param name="script" value="@{script}"/>
        <param name="home" location="${products}/keila/@{path}"/>
        <param name="headless" location="${products}/keila-headless/@{path}"/>
      </antcall>
      <antcall target="@{target}" if:set="built">
        <param name="product" value="keila-headless"/>
        <param name="platform" value="@{name}"/>
        <param name="script" value="@{script}"/>
        <param name="home" location="${products}/keila-headless/@{path}"/>
        <param name="headless" location="${products}/keila-headless/@{path}"/>
      </antcall>
    </sequential>
  </macrodef>

  <target name="complete"><each-platform target="complete-one"/></target>
  <target name="pack">
    <mkdir dir="${archives}"/>
    <ant antfile="libraries.xml" inheritall="true"/>
    <each-platform target="pack-one"/>
    <copy file="${here}/target/org.keila.product-${version}-SNAPSHOT.zip" tofile="${archives}/keila-p2-site-${version}.zip"/>
  </target>

  <target name="complete-one">
    <copy file="${here}/start/${script}" todir="${home}" overwrite="true" encoding="UTF-8">
      <filterchain><replacestring from="@BUILD@" to="${build}"/></filterchain>
    </copy>
    <chmod file="${home}/${script}" perm="755"/>
    <mkdir dir="${home}/dropins"/>
    <copy todir="${home}">
      <!-- Ant would otherwise leave out the examples' .gitattributes. -->
      <fileset dir="${root}" includes="README.md,LICENSE.md,docs/**,examples/**" excludes="**/target/**,**/.git/**" defaultexcludes="no"/>
    </copy>
    <!-- keila.jar puts the headless bundles, but not the framework, on a plain class path. -->
    <manifestclasspath property="classpath" jarfile="${headless}/keila.jar">
      <classpath>
        <fileset dir="${headless}/plugins" includes="org.keila.*.jar" excludes="org.keila.wrapped.*"/>
        <fileset dir="${headless}/plugins" includes="*.jar,*/lib/*.jar">
          <exclude name="org.eclipse.core.*"/>
          <exclude name="org.eclipse.equinox.*"/>
          <exclude name="org.eclipse.osgi*"/>
          <exclude name="org.osgi.*"/>
          <exclude name="org.apache.felix.*"/>
        </fileset>
      </classpath>
    </manifestclasspath>
    <jar destfile="${home}/keila.jar">
      <fileset file="${home}/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"/>
      <zipfileset file="${headless}/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info" fullpath="headless.info"/>
      <manifest>
        <attribute name="Main-Class" value="org.keila.cli.launch.Launcher"/>
        <attribute name="Enable-Native-Access" value="ALL-UNNAMED"/>
        <attribute name="Class-Path" value="${classpath}"/>
      </manifest>
    </jar>
    <delete><fileset dir="${home}/configuration" includes="*.log"/></delete>
  </target>

  <target name="pack-one">
    <property name="archive" value="${archives}/${product}-${version}-${platform}"/>
    <copy todir="${home}/python"><fileset dir="${archives}" includes="keila-${version}-*.whl"/></copy>
    <condition property="windows"><equals arg1="${script}" arg2="keila.cmd"/></condition>
    <zip destfile="${archive}.zip" if:set="windows"><zipfileset dir="${home}" prefix="${product}" defaultexcludes="no"/></zip>
    <tar destfile="${archive}.tar.gz" compression="gzip" longfile="posix" unless:set="windows">
      <tarfileset dir="${home}" prefix="${product}" excludes="keila" defaultexcludes="no"/>
      <tarfileset dir="${home}" prefix="${product}" includes="keila" filemode="755"/>
    </tar>
  </target>
</project>
