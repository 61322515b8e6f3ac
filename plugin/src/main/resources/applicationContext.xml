<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="radioshedStatus" class="org.geoserver.platform.ModuleStatusImpl">
    <property name="module" value="gs-radioshed"/>
    <property name="name" value="Radioshed"/>
    <property name="component" value="Radio propagation processes"/>
    <property name="version" value="${project.version}"/>
    <property name="available" value="true"/>
    <property name="enabled" value="true"/>
  </bean>

  <bean id="radioshedLifecycle" class="org.radioshed.internal.geoserver.Lifecycle"
      init-method="start" destroy-method="stop" depends-on="geoServerLoader">
    <constructor-arg ref="rawCatalog"/>
  </bean>
</beans>
